package dev.eigsh.spec.docs

import groovy.transform.Immutable

/** Code of the manual, and what it should print on standard output (null for anything) and on standard error. */
@Immutable(copyWith = true)
class Example {

    String place
    String code
    String output
    String warnings

    /** The fenced blocks. A text block straight after one is what it prints. */
    static List<Example> inLanguage(String language) {
        Manual.pages().collectMany { File page ->
            String text = page.getText('UTF-8')
            (text =~ /(?ms)^```$language\n(.*?)^```\n(?:\n```text\n(.*?)^```$)?/).results().toList().collect {
                at(Manual.place(page, text.take(it.start()).count('\n') + 1), it.group(1), it.group(2))
            }
        }
    }

    /** The calls in the last column of docs/coming-from.md, each placed by its own text. */
    static List<Example> inComparisonTable() {
        comparisonCells().collectMany { it.findAll(/`(.+?)`/) { it[1] } }.collect {
            at("${Manual.PREFIX}coming-from.md: $it", it, null)
        }
    }

    static List<String> comparisonCells() {
        new File(Manual.ROOT, 'docs/coming-from.md').readLines('UTF-8').findAll { it.startsWith('|') }
                .collect { it.tokenize('|').last().trim() }
    }

    /** The scripts, each with its file name for code. */
    static List<Example> ofScripts() {
        Manual.scripts().collect { at(Manual.place(it), it.name, null) }
    }

    /** Text without the digits that rounding decides: residuals, and entries that are zero but for rounding. */
    static String stable(String text) {
        text.replaceAll(/-?\d\.\d+e-1[5-9]/, 'tiny')
    }

    private static Example at(String place, String code, String output) {
        ReleaseExceptions.appliedTo(new Example(place, code, output, ''))
    }
}
