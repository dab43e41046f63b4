package org.example.action.darkness;

import java.io.IOException;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.command.spi.CommandTerminal;
import org.vitrine.command.spi.PluginCommand;

@ServiceProvider(service = PluginCommand.class)
public final class TagDarkPhotosCommand implements PluginCommand {
    @Override
    public String name() {
        return "tag-dark";
    }

    @Override
    public String synopsis() {
        return "[--limit=N] IMAGE...";
    }

    @Override
    public String description() {
        return "Tag the dark ones among the images. A limit is remembered, for the window too.";
    }

    @Override
    public void run(List<String> arguments, CommandTerminal terminal) throws IOException {
        if (arguments.isEmpty()) {
            throw new IllegalArgumentException("Missing an IMAGE");
        }
        for (String argument : arguments) {
            if (argument.matches("--limit=\\d{1,3}")) {
                Darkness.SETTINGS.put("limit", argument.substring("--limit=".length()));
            } else {
                terminal.with(argument, image -> Darkness.tagDarkOnes(List.of(image)).forEach(dark -> terminal.println(dark.name())));
            }
        }
    }
}
