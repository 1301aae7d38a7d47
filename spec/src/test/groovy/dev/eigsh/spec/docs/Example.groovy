package dev.eigsh.spec.docs

import dev.eigsh.spec.shell.Checkout
import groovy.transform.Immutable

/** A fenced block of the manual. A text block straight after it is what it prints. */
@Immutable
class Example {

    String place
    String code
    String output

    static List<Example> inLanguage(String language) {
        List<File> pages = [new File(Checkout.ROOT, 'README.md')] +
                new File(Checkout.ROOT, 'docs').listFiles().findAll { it.name.endsWith('.md') }.sort()
        pages.collectMany { File page ->
            String text = page.getText('UTF-8')
            (text =~ /(?ms)^```$language\n(.*?)^```\n(?:\n```text\n(.*?)^```$)?/).results().toList().collect {
                new Example("$page.name:${text.take(it.start()).count('\n') + 1}", it.group(1), it.group(2))
            }
        }
    }

    /** Text without the digits that rounding decides: residuals, and entries that are zero but for rounding. */
    static String stable(String text) {
        text.replaceAll(/-?\d\.\d+e-1[5-9]/, 'tiny')
    }
}
