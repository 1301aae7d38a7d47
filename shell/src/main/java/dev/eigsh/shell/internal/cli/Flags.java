package dev.eigsh.shell.internal.cli;

import dev.eigsh.dsl.spi.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** The options of the command line. */
final class Flags {
    static final Option CODE = new Option("e", true, null);
    static final Option CLASS_PATH = new Option("cp", "classpath", true, null);
    static final Option THREADS = new Option(null, "threads", true, null);
    static final Option HELP = new Option("h", "help", false, null);
    static final Option VERSION = new Option(null, "version", false, null);
    static final Option FORMAT = new Option(null, "format", true, null);
    static final Option VALUES = new Option(null, "values", true, null);
    static final Option REFINE = new Option(null, "refine", false, null);
    static final Option VECTORS = new Option(null, "vectors", true, null);

    static final Option COUNT = new Option("k", true, null);
    static final Option WHICH = new Option(null, "which", true, null);
    static final Option NEAR = new Option(null, "near", true, null);
    static final Option MASS = new Option(null, "mass", true, null);

    static final String USAGE = """
            Usage: eigsh                        start the prompt, or run piped input
                   eigsh SCRIPT [ARG...]        run a Groovy script; - is standard input
                   eigsh -e CODE [ARG...]       run Groovy code
                   eigsh eig FILE [OPTION...]   print the eigenvalues of a file; - is standard input

            Options of the prompt, scripts and -e:
              -cp, --classpath PATH     jars and folders with your own classes, as for java

            Options of eig:
              -k N                      only N values, best first; a sparse file stays sparse
              --which W                 with -k: magnitude (the default), largest or smallest
              --near Z                  with -k: those nearest to a number such as 2.5 or 1+2i
              --mass FILE               the values of A x = value M x, with M from this file
              --format table|csv|json   how to print them; csv and json have full precision, and skip the error bounds
              --refine                  take the values to their last digits
              --values OUT              also save them to the file OUT
              --vectors OUT             also save the eigenvectors, one a column
              --name VAR                the variable or field, or the file in an archive
              --sheet NAME              the sheet of an .xlsx file
              --mass-name, --mass-sheet the same for the file of --mass
              --input-format FORMAT     the file's format; edges and triplets need it
              --delimiter C, --decimal C, --thousands C, --encoding NAME, --skip LINES,
              --header true|false, --labels true|false|NAME, --missing NUMBER, --columns 0..3|A,B,
              --mirror, --directed, --base 0|1
                                        settle how a table is read, as the options of load do

            Options of every command:
              --threads N               use at most N threads
              --version                 print the version and the kernel in use
              -h, --help                print this text

            Example: eigsh -e 'println matrix([[2, 1], [1, 3]]).eig()'

            Exit status: 0 success, 1 a failed script or computation, 2 wrong usage or unreadable input.
            JAVA_HOME selects the JVM, and JAVA_OPTS passes options to it, as in JAVA_OPTS=-Xmx8g.
            """;

    /** What may follow the first argument that is no option. */
    private enum AfterOperand {
        NO_OPTIONS,
        MORE_OPTIONS
    }

    private Flags() {}

    /** Parses up to the first argument that is no option; the rest belongs to a script or a command. */
    static CommandLine parseLeading(String[] arguments) {
        Options options = options(CODE, CLASS_PATH, THREADS, HELP, VERSION);
        CommandLine line = parse(options, arguments, AfterOperand.NO_OPTIONS);
        List<String> rest = line.getArgList();
        int first = arguments.length - rest.size();
        boolean escaped = first > 0 && arguments[first - 1].equals("--");
        if (!rest.isEmpty() && !escaped && !line.hasOption(CODE) && rest.get(0).matches("-\\D.*")) {
            throw unknown(rest.get(0), options);
        }
        return line;
    }

    static CommandLine parseEig(List<String> arguments) {
        Options options = options(FORMAT, VALUES, VECTORS, REFINE, COUNT, WHICH, NEAR, MASS, THREADS, HELP, VERSION);
        InputFlags.all().forEach(options::addOption);
        return parse(options, InputFlags.withValues(arguments).toArray(String[]::new), AfterOperand.MORE_OPTIONS);
    }

    private static CommandLine parse(Options options, String[] arguments, AfterOperand rest) {
        try {
            return DefaultParser.builder()
                    .setAllowPartialMatching(false)
                    .setStripLeadingAndTrailingQuotes(false)
                    .get()
                    .parse(options, arguments, rest == AfterOperand.NO_OPTIONS);
        } catch (UnrecognizedOptionException e) {
            throw unknown(e.getOption(), options);
        } catch (MissingArgumentException e) {
            throw new BadInputException(spelling(e.getOption()) + " needs a value; see eigsh --help.", e);
        } catch (ParseException e) {
            throw new BadInputException(e.getMessage() + "; see eigsh --help.", e);
        }
    }

    /** The constant that the value of a flag names in lower case. */
    static <E extends Enum<E>> E choice(String flag, String name, E[] constants) {
        List<String> names = Arrays.stream(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!names.contains(name)) {
            throw new BadInputException(flag + " is one of " + String.join(", ", names) + ", not '" + name + "'"
                    + Spelling.didYouMean(name, names));
        }
        return constants[names.indexOf(name)];
    }

    private static Options options(Option... members) {
        Options options = new Options();
        for (Option option : members) {
            options.addOption(option);
        }
        return options;
    }

    private static BadInputException unknown(String typed, Options options) {
        List<String> valid = options.getOptions().stream()
                .filter(Option::hasLongOpt)
                .map(Option::getLongOpt)
                .toList();
        String advice = Spelling.nearest(typed.replaceAll("^-+|=.*", ""), valid)
                .map(name -> "did you mean --" + name + "?")
                .orElse("see eigsh --help.");
        return new BadInputException("unknown option " + typed + "; " + advice);
    }

    private static String spelling(Option option) {
        return option.hasLongOpt() ? "--" + option.getLongOpt() : "-" + option.getOpt();
    }
}
