ruleset {
    ruleset('rulesets/basic.xml')
    ruleset('rulesets/braces.xml')
    ruleset('rulesets/imports.xml') {
        NoWildcardImports(ignoreStaticImports: true)
    }
    ruleset('rulesets/unused.xml')
    ClassName
    PackageName
    PackageNameMatchesFilePath
    ClassNameSameAsFilename
    ClassSize(maxLines: 450)
    LineLength(length: 130)
    NoTabCharacter
    TrailingWhitespace
    ConsecutiveBlankLines
    FileEndsWithoutNewline
    UnnecessaryGString
    UnnecessarySemicolon
    UnnecessaryPublicModifier
    SpockIgnoreRestUsed
    SpockMissingAssert
}
