package avrlab.cpu.chip;

import avrlab.cpu.isa.Feature;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Everything that sets one microcontroller apart from another. Immutable. Variants that run each other's programs, such
 * as the ATmega324P and ATmega324A, have one {@link #id} and are equal.
 */
public final class Chip {
    /** The memories, in bytes. Data addresses below {@code sramStart} are registers and I/O. */
    public record Memories(int flash, int sramStart, int sram, int eeprom) {
        public int flashWords() {
            return flash / 2;
        }

        public int ramEnd() {
            return sramStart + sram - 1;
        }
    }

    private final String name;
    private final String id;
    private final int bootWords;
    private final int oscillatorHertz;
    private final Map<String, FuseByte> fuses;
    private final Memories memories;
    private final Set<Feature> features;
    private final int returnAddressBytes;
    private final List<Register> registers;
    private final List<Vector> vectors;
    private final List<UnitSpec> units;
    private final Map<String, Integer> constants;
    private final Map<String, Register> registersByName = new HashMap<>();
    private final Map<Integer, Register> registersByAddress = new HashMap<>();
    private final BitIndex bits = new BitIndex();

    Chip(Catalogue.Entry entry, ChipReader read) {
        name = entry.name();
        id = entry.id();
        bootWords = read.bootWords;
        oscillatorHertz = read.oscillatorHertz;
        fuses = Map.copyOf(read.fuses);
        memories = new Memories(read.flash, read.sramStart, read.sram, read.eeprom);
        features = EnumSet.copyOf(read.features);
        returnAddressBytes = has(Feature.EXTENDED_JUMP) ? 3 : 2;
        registers = read.registers.finish(bits);
        vectors = read.vectors();
        units = List.copyOf(read.units.values());
        constants = Collections.unmodifiableMap(read.constants);
        for (Register register : registers) {
            registersByAddress.putIfAbsent(register.address(), register);
            for (String alias : register.names()) {
                registersByName.put(alias, register);
            }
        }
    }

    /** The exact variant, as the datasheet writes it: {@code ATmega324A}. */
    public String name() {
        return name;
    }

    /** What the variants of this chip have in common, as results write it: {@code atmega324pa}. */
    public String id() {
        return id;
    }

    /** The exact variant, as avr-gcc's {@code -mmcu} and a board file take it: {@code atmega324a}. */
    public String variant() {
        return name.toLowerCase(Locale.ROOT);
    }

    /** The file that assembly source includes for this chip. */
    public String includeFile() {
        return "m" + name.substring("ATmega".length()) + "def.inc";
    }

    public Memories memories() {
        return memories;
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    public int returnAddressBytes() {
        return returnAddressBytes;
    }

    /** The size of the largest boot section, or 0 on a chip that has none. */
    public int bootWords() {
        return bootWords;
    }

    /** The internal oscillator that a new chip runs from, before CKDIV8; 0 if a new chip uses the board's clock. */
    public int oscillatorHertz() {
        return oscillatorHertz;
    }

    /** By {@code low}, {@code high} and, on some chips, {@code extended}. */
    public Map<String, FuseByte> fuses() {
        return fuses;
    }

    public boolean hasFuse(String fuse) {
        for (FuseByte each : fuses.values()) {
            if (each.mask(fuse) != 0) {
                return true;
            }
        }
        return false;
    }

    /** The room that each vector has in the table. */
    public int vectorWords() {
        return vectors.get(0).words();
    }

    /** By address. Two may share one. */
    public List<Register> registers() {
        return registers;
    }

    /** By number. */
    public List<Vector> vectors() {
        return vectors;
    }

    /** In the order they are built. */
    public List<UnitSpec> units() {
        return units;
    }

    /** Named numbers that follow from nothing else here: signature, fuse bits, boot sections. */
    public Map<String, Integer> constants() {
        return constants;
    }

    /** The register of that name, in any letter case. */
    public Optional<Register> findRegister(String name) {
        return Optional.ofNullable(registersByName.get(name.toUpperCase(Locale.ROOT)));
    }

    public Optional<Register> registerAt(int address) {
        return Optional.ofNullable(registersByAddress.get(address));
    }

    /** A register that the chip is known to have. */
    public Register register(String name) {
        return findRegister(name).orElseThrow(() -> missing(name));
    }

    public boolean hasBit(String name) {
        return bits.find(name) != null;
    }

    /** A bit that the chip is known to have. */
    public Bit bit(String name) {
        Bit bit = bits.find(name);
        if (bit == null) {
            throw missing(name);
        }
        return bit;
    }

    /** A vector that the chip is known to have. */
    public Vector vector(String name) {
        for (Vector vector : vectors) {
            if (vector.name().equals(name)) {
                return vector;
            }
        }
        throw missing(name);
    }

    private IllegalStateException missing(String what) {
        return new IllegalStateException("the " + name + " has no " + what);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Chip chip && id.equals(chip.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
