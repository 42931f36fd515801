package org.talkaround.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A Compose service or a pod: its arguments, and the folder of this machine behind each of its mount points. */
record Container(List<String> arguments, Map<String, Path> mounts) {
    /** The whole command line, with each absolute path turned into the one that it stands for. */
    List<String> commandIn(Image image) {
        return Stream.concat(image.entrypoint().stream(), arguments.stream())
                .map(word -> word.startsWith("/") ? locate(Path.of(word), image).toString() : word)
                .toList();
    }

    private Path locate(Path inside, Image image) {
        for (Map.Entry<String, Path> mount : mounts.entrySet()) {
            if (inside.startsWith(mount.getKey())) {
                return mount.getValue().resolve(Path.of(mount.getKey()).relativize(inside));
            }
        }
        return Path.of(image.root().toString() + inside);
    }
}
