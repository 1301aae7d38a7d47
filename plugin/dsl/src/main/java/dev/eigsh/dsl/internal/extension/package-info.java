/**
 * The extension classes of release 1.0.0, frozen. A class compiled against that release with {@code @CompileStatic}
 * calls these methods directly, so each keeps its name and signature and forwards to its family. They are not
 * registered with Groovy, nothing in eigsh calls them, and nothing is added here.
 */
@NullMarked
package dev.eigsh.dsl.internal.extension;

import org.jspecify.annotations.NullMarked;
