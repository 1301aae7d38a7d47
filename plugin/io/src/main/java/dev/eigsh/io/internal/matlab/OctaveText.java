package dev.eigsh.io.internal.matlab;

import dev.eigsh.io.internal.Loaded;
import dev.eigsh.io.internal.MatrixFormat;
import dev.eigsh.io.internal.Source;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** What Octave's {@code save} writes by default. It has no extension of its own. */
public final class OctaveText implements MatrixFormat {
    private static final String VARIABLE = "(?m)^[ \\t]*[#%] *name: *\\S+\\s+[#%] *type: *\\S";

    @Override
    public String name() {
        return "Octave text";
    }

    @Override
    public String key() {
        return "octave";
    }

    @Override
    public List<String> extensions() {
        return List.of();
    }

    @Override
    public boolean recognizes(Source source) {
        String head = source.headText();
        return head.contains("name:") && Pattern.compile(VARIABLE).matcher(head).find();
    }

    @Override
    public Loaded read(Source source) throws IOException {
        return new OctaveReader(source).read();
    }
}
