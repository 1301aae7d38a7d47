package dev.eigsh.io.internal.table;

/** How strongly a file shows that its first row or column holds names and no entries, and what follows from that. */
enum Evidence {
    /** Nothing does: they are entries. */
    NONE,
    /** They look a little like names. They stay entries, with a warning. */
    POSSIBLE,
    /** Both readings are common. The file is refused until an option says which. */
    OPEN,
    /** They are what a known program writes as names, but could be entries. They become names, with a warning. */
    PROBABLE,
    /** They are words, or are quoted or repeated as only names are; or an option says so. */
    PROVEN;

    boolean makesNames() {
        return this == PROBABLE || this == PROVEN;
    }

    static Evidence of(boolean proven) {
        return proven ? PROVEN : NONE;
    }
}
