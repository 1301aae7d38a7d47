package dev.eigsh.spec.docs

import spock.lang.Specification

/** Every link within the manual leads to a file, and to a heading of it. */
class LinksSpec extends Specification {

    static final File ROOT = new File(System.getProperty('eigsh.root'))

    def 'the links of #page.name'() {
        expect:
        prose(page).findAll(/]\(([^)\s]+)\)/) { all, link -> link }.findAll { !it.contains('://') && !exists(page, it) } == []

        where:
        page << pages()
    }

    def 'the README leads to every page'() {
        expect:
        pages().tail().findAll { !pages().first().text.contains("(${ROOT.relativePath(it)})") } == []
    }

    private static List<File> pages() {
        [new File(ROOT, 'README.md')].tap { all -> new File(ROOT, 'docs').traverse(nameFilter: ~/.*\.md/) { all << it } }
    }

    private static String prose(File page) {
        page.getText('UTF-8').replaceAll(/(?ms)^```.*?^```/, '')
    }

    private static boolean exists(File page, String link) {
        File target = link.startsWith('#') ? page : new File(page.parentFile, link.split('#')[0])
        target.exists() && (!link.contains('#') || link.takeAfter('#') in anchors(target))
    }

    private static List<String> anchors(File page) {
        prose(page).findAll(/(?m)^#+ (.*)/) { all, heading ->
            heading.toLowerCase().replaceAll(/[^\p{L}\d _-]/, '').replace(' ', '-')
        }
    }
}
