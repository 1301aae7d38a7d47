package dev.eigsh.io.internal.table;

/** One way to read a frame: with or without a header, and with or without labels in its first column. */
record Reading(Frame frame, boolean header, boolean labelled) {

    int firstRow() {
        return frame.top + (header ? 1 : 0);
    }

    int firstCol() {
        return frame.left + (labelled ? 1 : 0);
    }

    int rows() {
        return frame.bottom - firstRow();
    }

    int cols() {
        return frame.right - firstCol();
    }
}
