package dev.eigsh.spec.docs

import dev.eigsh.spec.shell.Checkout

/** The pages and scripts under test: the checkout's, or those of the release that .ci/release-guard has unpacked. */
class Manual {

    private static final String RELEASE = System.getProperty('eigsh.release')

    static final File ROOT = RELEASE ? new File(RELEASE) : Checkout.ROOT

    /** What each place in this manual starts with. The folder of a release is named after its version. */
    static final String PREFIX = RELEASE ? "$ROOT.name/" : ''

    /** Names a line, as in "files.md:12" or "1.0.0/files.md:12". */
    static String place(File page, int line) {
        "$PREFIX$page.name:$line"
    }

    static String place(File script) {
        PREFIX + script.name
    }

    static List<File> pages() {
        [new File(ROOT, 'README.md')] + ['docs', 'docs/tutorial'].collectMany { new File(ROOT, it).listFiles()?.toList() ?: [] }
                .findAll { it.name.endsWith('.md') }.sort()
    }

    static List<File> scripts() {
        new File(ROOT, 'scripts').listFiles().findAll { it.name.endsWith('.groovy') }.sort()
    }
}
