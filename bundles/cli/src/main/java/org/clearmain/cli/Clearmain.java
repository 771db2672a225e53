package org.clearmain.cli;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.spi.ToolProvider;
import org.clearmain.files.Release;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The {@code clearmain} command, offered as a service so that any host can run it. */
@Component(property = "name=clearmain")
public final class Clearmain implements ToolProvider {
    private final Commands commands;

    @Command(
            name = "clearmain",
            mixinStandardHelpOptions = true,
            synopsisSubcommandLabel = "COMMAND",
            description = "Maps where discoloured drinking water will come from.",
            footer = {"", "Start with:  clearmain demo", "For a command's options:  clearmain risk --help"})
    private static final class Root {}

    @Activate
    public Clearmain(@Reference Commands commands) {
        this.commands = commands;
    }

    @Override
    public String name() {
        return "clearmain";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            return commands.asked(
                    arguments,
                    command -> parser(command).setOut(out).setErr(err).execute(arguments));
        } finally {
            out.flush();
            err.flush();
        }
    }

    private void list(CommandLine line) {
        commands.headings().stream().filter(command -> !command.hidden()).forEach(command -> {
            CommandSpec listing = CommandSpec.create();
            listing.usageMessage().description(command.description());
            line.addSubcommand(command.name(), listing);
        });
    }

    private CommandLine parser(Optional<Subcommand> asked) {
        CommandLine line = new CommandLine(new Root());
        asked.ifPresentOrElse(line::addSubcommand, () -> list(line));
        String version = "Clearmain " + Release.VERSION;
        line.getCommandSpec().version(version);
        line.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().version(version));
        return Commands.reading(line)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(28)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((fault, words) -> misuse(fault, words));
    }

    private static int misuse(ParameterException fault, String[] arguments) {
        CommandLine line = fault.getCommandLine();
        line.getErr().println("Error: " + Commands.withoutPasswords(fault, arguments));
        CommandLine.UnmatchedArgumentException.printSuggestions(fault, line.getErr());
        line.getErr().println("See: " + line.getCommandSpec().qualifiedName() + " --help");
        return CommandLine.ExitCode.USAGE;
    }
}
