package dev.eigsh.spec.docs

import groovy.transform.Immutable

/** How an example or a script of a release behaves differently today, and why that is right. */
@Immutable
class Difference {

    /** As the failing spec names it: "1.0.0/files.md:12" or "1.0.0/shift-race.groovy". */
    String place
    String reason

    /** A wrong result, which stands just once in the example or its output, and what takes its place. */
    String shown
    String corrected

    /** All that now appears on standard error. A console block shows that among its output, so correct it there. */
    String warning

    Example appliedTo(Example example) {
        assert reason : "the exception for $place gives no reason"
        assert (shown != null) != (warning != null) : "the exception for $place needs either a correction or a warning"
        if (warning != null) {
            return example.copyWith(warnings: example.warnings + warning)
        }
        assert example.code.count(shown) + (example.output?.count(shown) ?: 0) == 1 : "$place does not show '$shown' just once"
        example.copyWith(code: example.code.replace(shown, corrected), output: example.output?.replace(shown, corrected))
    }
}
