package avrlab.yaml;

import avrlab.error.InputException;
import avrlab.input.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A value in a YAML or JSON document. Scalars stay text as written, so {@code 007} keeps its zeros. Immutable. */
public sealed interface Node {
    /** Where it was written: {@code file:line}, or an option. */
    String place();

    /** A complaint about this value. */
    default InputException error(String problem) {
        return new InputException(place(), problem);
    }

    /** This scalar's text. */
    default String text() {
        throw error("a single value belongs here; remove the list or the keys");
    }

    /** This list's items. Anything else is a list of itself. */
    default List<Node> items() {
        return List.of(this);
    }

    /** This mapping. */
    default Mapping mapping() {
        throw error("keys with values belong here; write them as {key: value}, with a space after each colon");
    }

    /** Whether the two differ in nothing but where they were written. */
    default boolean saysTheSameAs(Node other) {
        if (this instanceof Scalar one && other instanceof Scalar two) {
            return one.quoted == two.quoted && one.text.equals(two.text);
        }
        if (this instanceof Sequence one && other instanceof Sequence two) {
            return sayTheSame(one.items, two.items);
        }
        if (this instanceof Mapping one && other instanceof Mapping two) {
            return sayTheSame(one.keysAndValues(), two.keysAndValues());
        }
        return this instanceof Empty && other instanceof Empty;
    }

    private static boolean sayTheSame(List<Node> some, List<Node> others) {
        boolean same = some.size() == others.size();
        for (int i = 0; same && i < some.size(); i++) {
            same = some.get(i).saysTheSameAs(others.get(i));
        }
        return same;
    }

    /** Text. {@code quoted} tells {@code "12"} from {@code 12}, for the few places that take either. */
    record Scalar(String place, String text, boolean quoted) implements Node {
        public Scalar(String place, String text) {
            this(place, text, false);
        }
    }

    /**
     * {@code null}, or a key with nothing after it.
     *
     * @param start where it begins in the text, in code points
     * @param end where it ends; the same if nothing was written
     */
    record Empty(String place, int start, int end) implements Node {
        @Override
        public String text() {
            throw error("a value is missing; if it starts with #, put it in quotes, or YAML takes it for a comment");
        }
    }

    /** A list. */
    record Sequence(String place, List<Node> items) implements Node {}

    /** A key, where it was written, and its value. */
    record Entry(Scalar key, Node value) {}

    /** Keys with values, in the order written. */
    record Mapping(String place, Map<String, Entry> byKey) implements Node {
        public static Mapping empty(String place) {
            return new Mapping(place, Map.of());
        }

        @Override
        public Mapping mapping() {
            return this;
        }

        public Collection<Entry> entries() {
            return byKey.values();
        }

        private List<Node> keysAndValues() {
            List<Node> all = new ArrayList<>();
            for (Entry entry : entries()) {
                all.add(entry.key);
                all.add(entry.value);
            }
            return all;
        }

        public Optional<Node> find(String key) {
            return Optional.ofNullable(byKey.get(key)).map(Entry::value);
        }

        /** The value of a key that must be there; {@code example} shows how to write it. */
        public Node require(String key, String example) {
            return find(key).orElseThrow(() -> error(key + " is missing; add it, as in " + key + ": " + example));
        }

        /** Refuses any other key; {@code owner} says whose keys they are. */
        public void allowOnly(Collection<String> keys, String owner) {
            for (Entry entry : entries()) {
                String key = entry.key().text();
                if (!keys.contains(key)) {
                    throw entry.key().error(owner + " has no key " + key + "; " + Spelling.remedy(key, keys));
                }
            }
        }

        /** A copy with a key added or replaced. */
        public Mapping with(Scalar key, Node value) {
            Map<String, Entry> copy = new LinkedHashMap<>(byKey);
            copy.put(key.text(), new Entry(key, value));
            return new Mapping(place, Collections.unmodifiableMap(copy));
        }

        /** A copy with a key added or replaced, as if written where the value was. */
        public Mapping with(String key, Node value) {
            return with(new Scalar(value.place(), key), value);
        }

        public Mapping without(String key) {
            Map<String, Entry> copy = new LinkedHashMap<>(byKey);
            copy.remove(key);
            return new Mapping(place, Collections.unmodifiableMap(copy));
        }
    }
}
