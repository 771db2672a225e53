package org.clearmain.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clearmain.files.Connections;
import org.osgi.service.component.ComponentConstants;
import org.osgi.service.component.ComponentServiceObjects;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferenceScope;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The commands that are registered. Making one starts every service that it uses, so each is made only when needed. */
@Component(service = Commands.class)
public final class Commands {
    /** As the help lists them. Any other command follows. */
    private static final List<String> ORDER = List.of(
            "demo",
            "ui",
            "check",
            "estimate",
            "risk",
            "inspect",
            "impact",
            "simulate",
            "plan",
            "trunk",
            "condition",
            "events",
            "calibrate",
            "learn");

    private final List<ComponentServiceObjects<Subcommand>> sources = new CopyOnWriteArrayList<>();

    @Reference(
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC,
            scope = ReferenceScope.PROTOTYPE_REQUIRED)
    void addCommand(ComponentServiceObjects<Subcommand> source) {
        sources.add(source);
    }

    void removeCommand(ComponentServiceObjects<Subcommand> source) {
        sources.remove(source);
    }

    /** Their headings, without making any. */
    List<Command> headings() {
        return inOrder().map(Commands::heading).toList();
    }

    /** Makes the command that some arguments ask for, if there is one, and lets it go after its use. */
    <T> T asked(String[] arguments, Function<Optional<Subcommand>, T> use) {
        return inOrder()
                .filter(source -> isAsked(heading(source), arguments))
                .findFirst()
                .map(source -> using(source, command -> use.apply(Optional.of(command))))
                .orElseGet(() -> use.apply(Optional.empty()));
    }

    /** Makes every command, to look at its options. */
    <T> List<T> each(BiFunction<Subcommand, CommandSpec, T> use) {
        return inOrder()
                .map(source -> using(source, command -> use.apply(command, new CommandLine(command).getCommandSpec())))
                .toList();
    }

    /** Sets how values are read. Subcommands must have been added. */
    static CommandLine reading(CommandLine line) {
        return line.registerConverter(LocalDate.class, Converters::date)
                .registerConverter(Path.class, Converters::path)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
    }

    /** A connection that was typed without quotes comes in pieces, so each argument is masked on its own. */
    static String withoutPasswords(ParameterException fault, String[] arguments) {
        String message = String.valueOf(fault.getMessage());
        for (String argument : arguments) {
            message = message.replace(argument, Connections.masked(argument));
        }
        return message;
    }

    private Stream<ComponentServiceObjects<Subcommand>> inOrder() {
        return sources.stream()
                .sorted(Comparator.comparing(
                        Commands::heading,
                        Comparator.comparingInt((Command command) -> ORDER.indexOf(command.name()) & Integer.MAX_VALUE)
                                .thenComparing(Command::name)
                                .thenComparing(Command::hidden)));
    }

    private static <T> T using(ComponentServiceObjects<Subcommand> source, Function<Subcommand, T> use) {
        Subcommand command = source.getService();
        try {
            return use.apply(command);
        } finally {
            source.ungetService(command);
        }
    }

    /** {@code condition} has a hidden second form, for a main on the map, whose options are those of a network. */
    private static boolean isAsked(Command command, String[] arguments) {
        return arguments.length > 0
                && command.name().equals(arguments[0])
                && command.hidden()
                        == (command.name().equals("condition")
                                && Arrays.stream(arguments)
                                        .anyMatch(ConditionOnMapCommand.ASKED_BY.asMatchPredicate()));
    }

    /** From the component's class, which is in this bundle and gives the component its name. */
    private static Command heading(ComponentServiceObjects<Subcommand> source) {
        Object name = source.getServiceReference().getProperty(ComponentConstants.COMPONENT_NAME);
        try {
            return Class.forName(name.toString(), false, Commands.class.getClassLoader())
                    .getAnnotation(Command.class);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
