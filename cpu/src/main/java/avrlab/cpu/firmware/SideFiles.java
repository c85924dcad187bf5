package avrlab.cpu.firmware;

import avrlab.cpu.chip.Chip;
import avrlab.error.InputException;
import avrlab.input.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Completes a HEX image from the EEPROM image, listing and map that lie beside it. */
final class SideFiles {
    // Most HEX files have no such neighbours, so these are compiled only when one is found.
    private static final String DATA_RECORD = "(?m)^(?![ \\t]*(:00|:02....0[24]|$))";
    private static final String DATE = " \\w{3} \\w{3} [ \\d]\\d [\\d:]{8} \\d{4}$";

    private static final int HEADER_LINES = 4;

    private final Neighbours neighbours;
    private final byte[] flash;
    private final byte[] ownEeprom;
    private final List<String> notices;

    SideFiles(Neighbours neighbours, Firmware hex) {
        this.neighbours = neighbours;
        flash = hex.flash();
        ownEeprom = hex.eeprom();
        notices = new ArrayList<>(hex.notices());
    }

    Firmware complete(Chip chip) {
        byte[] eeprom = ownEeprom;
        for (String extension : List.of("eep", "eep.hex")) {
            if (eeprom.length == 0) {
                eeprom = neighbours
                        .beside(extension)
                        .map(path -> eeprom(path, chip))
                        .orElse(eeprom);
            }
        }
        return new Firmware(flash, eeprom, Optional.empty(), debugInfo(), List.copyOf(notices));
    }

    /** Unlike names, the EEPROM changes what a program does, so a damaged image is an error. */
    private byte[] eeprom(Path path, Chip chip) {
        Optional<TextFile> file = neighbours.read(path);
        if (file.isEmpty()) {
            notices.add(
                    path
                            + ": this file may not be read, so the EEPROM starts erased; put a copy of it beside the .hex file");
        }
        return file.filter(text ->
                        Pattern.compile(DATA_RECORD).matcher(text.text()).find())
                .map(text -> IntelHex.read(text, chip.memories().eeprom(), "the " + chip + "'s EEPROM", notices::add))
                .orElse(new byte[0]);
    }

    private DebugInfo debugInfo() {
        DebugInfo.Builder debug = new DebugInfo.Builder();
        Optional<TextFile> lss = atmelFile("lss");
        Optional<TextFile> map = atmelFile("map");
        List<Symbol> symbols = List.of();
        boolean listingMatches = false;
        if (lss.isPresent()) {
            AtmelListing listing = new AtmelListing(lss.get());
            listingMatches = listing.matches(flash);
            if (listingMatches) {
                ListingLines.add(listing, sourcePath(header(lss.get())), neighbours, debug);
                symbols = listing.labels();
            } else {
                stale(lss.get());
            }
        }
        if (map.isPresent()) {
            List<Symbol> mapped = AtmelMap.read(map.get());
            // A map holds no code, but its header dates it: one from the listing's build shares the listing's fate.
            boolean sameBuild = lss.isPresent()
                    && header(lss.get()).equals(header(map.get()))
                    && Pattern.compile(DATE).matcher(header(map.get())).find();
            if (sameBuild ? listingMatches : AtmelMap.fits(mapped, flash) && AtmelMap.agrees(mapped, symbols)) {
                symbols = mapped;
            } else {
                stale(map.get());
            }
        }
        symbols.forEach(debug::symbol);
        return debug.build();
    }

    /** The GNU tools use the same extensions for other formats, which have no such header. */
    private Optional<TextFile> atmelFile(String extension) {
        try {
            return neighbours
                    .beside(extension)
                    .flatMap(neighbours::read)
                    .filter(file -> !header(file).isEmpty());
        } catch (InputException e) {
            notices.add(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private void stale(TextFile file) {
        notices.add(file.name() + ": this file is from another build than the .hex file, so it is ignored; "
                + "build the program again, or delete it");
    }

    /** Such as {@code AVRASM ver. 2.2.7  C:\lab\main.asm Tue Mar 17 02:15:58 2020}. Ours has no date. */
    private static String header(TextFile file) {
        return file.text()
                .lines()
                .limit(HEADER_LINES)
                .filter(line -> line.startsWith("AVRASM ver."))
                .findFirst()
                .orElse("")
                .strip();
    }

    private static String sourcePath(String header) {
        int start = header.indexOf("  ");
        return start < 0 ? "" : header.substring(start).replaceFirst(DATE, "").strip();
    }
}
