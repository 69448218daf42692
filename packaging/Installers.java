import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Builds the self-contained application for this system into target/installers, with the JDK that runs it. From the
 * project's root: {@code java packaging/Installers.java}
 */
public final class Installers {
    private static final String NAME = "goafem-studio";
    private static final String TITLE = "GOAFEM Studio";
    private static final String MODULES = "java.desktop,java.logging,java.management,java.naming,java.prefs,"
            + "java.scripting,java.sql,java.xml,jdk.unsupported,jdk.zipfs";
    /** Lets Windows replace an older release. It must never change. */
    private static final String UPGRADE_CODE = "6f1d0c0e-52b7-4c0b-9a43-7d1e5a8b3c29";

    private static final String SYSTEM = System.getProperty("os.name");
    private static final Path JDK = Path.of(System.getProperty("java.home"));
    private static final Path WORK = Path.of("target", "package");
    private static final Path INPUT = WORK.resolve("input");
    private static final Path RUNTIME = WORK.resolve("runtime");
    private static final Path IMAGE = WORK.resolve(NAME);
    private static final Path JAVA = IMAGE.resolve("lib/runtime/bin/java").toAbsolutePath();
    private static final Path JAR = IMAGE.resolve("lib/app/" + NAME + ".jar").toAbsolutePath();
    private static final Path CLASS_LIST = IMAGE.resolve("lib/classes.txt");
    private static final Path CLASSES = JAR.resolveSibling(NAME + ".jsa");
    private static final Path OUTPUT = Path.of("target", "installers");
    private static final Path LINUX = Path.of("packaging", "linux");
    private static final List<Object> COMMAND = List.of("--add-launcher", "goafem=" + Path.of("packaging", "command.properties"));
    private static final List<Object> STUDIES = List.of("--file-associations", Path.of("packaging", "study.properties"));

    private Installers() {}

    public static void main(String[] args) throws InterruptedException {
        try {
            if (!Files.isDirectory(LINUX)) {
                throw new IOException("run this from the project's root");
            }
            buildApplication();
            linkRuntime();
            if (SYSTEM.startsWith("Windows")) {
                windowsInstaller();
            } else if (SYSTEM.startsWith("Mac")) {
                jpackage("dmg", TITLE, OUTPUT, contents("goafem.icns"), COMMAND, STUDIES,
                        List.of("--mac-package-identifier", "org.goafem.studio"));
            } else {
                portableArchive();
                debianPackage();
            }
            files(OUTPUT).forEach(file -> System.out.println("Built " + file));
        } catch (IOException e) {
            System.err.println("Packaging failed: " + e.getMessage());
            System.exit(1);
        }
    }

    private static void buildApplication() throws IOException, InterruptedException {
        Path libraries = Path.of("target", "lib");
        for (Path stale : List.of(libraries, WORK, OUTPUT)) {
            delete(stale);
        }
        Files.createDirectories(OUTPUT);
        run(SYSTEM.startsWith("Windows") ? "mvn.cmd" : "mvn", "-B", "-q", "-DskipTests", "package");
        copy(Path.of("target", NAME + ".jar"), INPUT.resolve(NAME + ".jar"));
        copy(libraries, INPUT.resolve("lib"));

        Path licences = INPUT.resolve("licences");
        copy(Path.of("packaging", "licences"), licences);
        copy(Path.of("LICENSE"), licences.resolve("LICENSE.txt"));
        extractNotices(INPUT.resolve(NAME + ".jar"), licences.resolve(NAME));
        List<String> credited = Pattern.compile("\\[(.+?)]")
                .matcher(Files.readString(licences.resolve("THIRD-PARTY.txt")))
                .results()
                .map(match -> match.group(1))
                .toList();
        for (Path jar : files(libraries)) {
            String name = jar.getFileName().toString().replace(".jar", "");
            if (credited.stream().noneMatch(name::startsWith)) {
                throw new IOException("add " + name + " to packaging/licences/THIRD-PARTY.txt");
            }
            extractNotices(jar, licences.resolve(name));
        }
    }

    private static void extractNotices(Path jar, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
                if (name.matches("(?i)[\\w-]*(licen[cs]e|notice|copying|ofl)[\\w-]*(\\.txt|\\.md)?")) {
                    try (InputStream text = zip.getInputStream(entry)) {
                        Files.copy(text, Files.createDirectories(folder).resolve(name), StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
        }
    }

    /** The options are part of the runtime, so every launcher has them, and a user's own ones win. */
    private static void linkRuntime() throws IOException, InterruptedException {
        String options = Files.readString(Path.of("packaging", "java-options")).replaceAll("#.*", "").strip().replaceAll("\\s+", " ")
                + " --enable-native-access=ALL-UNNAMED";
        run(tool(JDK, "jlink"), "--add-modules", MODULES, "--add-options=" + options, "--no-header-files",
                "--no-man-pages", "--strip-java-debug-attributes", "--output", RUNTIME);
        run(tool(RUNTIME, "java"), "-Xshare:dump", "-Xlog:disable");
    }

    /** A launcher loses characters outside the ANSI code page, unless its manifest makes that page UTF-8. */
    private static void windowsInstaller() throws IOException, InterruptedException {
        jpackage("app-image", TITLE, WORK, contents("goafem.ico"), COMMAND);
        Path tool = files(Path.of(System.getenv("ProgramFiles(x86)"), "Windows Kits", "10", "bin")).stream()
                .filter(file -> file.endsWith(Path.of("x64", "mt.exe")))
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> new IOException("install the Windows SDK, for mt.exe"));
        for (String name : List.of(TITLE, "goafem")) {
            Path launcher = WORK.resolve(TITLE).resolve(name + ".exe");
            launcher.toFile().setWritable(true);
            run(tool, "-nologo", "-manifest", Path.of("packaging", "utf8.manifest"), "-updateresource:" + launcher + ";#1");
        }
        jpackage("msi", TITLE, OUTPUT, STUDIES, List.of("--app-image", WORK.resolve(TITLE), "--win-menu",
                "--win-menu-group", TITLE, "--win-dir-chooser", "--win-upgrade-uuid", UPGRADE_CODE,
                "--icon", Path.of("icons", "goafem.ico")));
    }

    private static List<Object> contents(String icon) {
        return List.of("--icon", Path.of("icons", icon), "--input", INPUT, "--main-jar", NAME + ".jar",
                "--runtime-image", RUNTIME);
    }

    private static void jpackage(String type, String name, Path destination, List<?>... options)
            throws IOException, InterruptedException {
        List<Object> command = new ArrayList<>(List.of(tool(JDK, "jpackage"), "--type", type, "--name", name,
                "--app-version", version(), "--vendor", "The GOAFEM Studio maintainers", "--description", TITLE,
                "--dest", destination));
        Stream.of(options).forEach(command::addAll);
        run(command.toArray());
    }

    private static void portableArchive() throws IOException, InterruptedException {
        jpackage("app-image", NAME, WORK, contents("goafem-256.png"));
        install(Path.of("packaging", "goafem"), IMAGE.resolve("bin/goafem"));
        copy(Path.of("target", "rehearsal", "classes.txt"), CLASS_LIST);
        // Before Java 20, an archive of classes fits only the folder in which it was made.
        if (Runtime.version().feature() >= 20) {
            output(JAVA, "-Xshare:dump", "-XX:SharedClassListFile=" + CLASS_LIST, "-XX:SharedArchiveFile=" + CLASSES,
                    "-cp", JAR);
        }
        output("chmod", "-R", "u+w,go+rX,go-w", IMAGE);
        String archive = NAME + "-" + version() + "-linux-" + System.getProperty("os.arch") + ".tar.gz";
        run("tar", "--owner=0", "--group=0", "-czf", OUTPUT.resolve(archive), "-C", WORK, NAME);
    }

    /**
     * Wraps jpackage's image with dpkg-deb. A .deb from jpackage itself has no command on the path, and registers its menu
     * entry by a script that fails on machines without a desktop.
     */
    private static void debianPackage() throws IOException, InterruptedException {
        if (!Files.exists(Path.of("/usr/bin/dpkg-deb"))) {
            System.out.println("No .deb is built, since dpkg-deb is not installed.");
            return;
        }
        Path root = WORK.resolve("deb");
        // Installing makes the archive of classes, which keeps it out of the download.
        Files.deleteIfExists(CLASSES);
        Files.move(IMAGE, Files.createDirectories(root.resolve("opt")).resolve(NAME));
        Files.createSymbolicLink(
                Files.createDirectories(root.resolve("usr/bin")).resolve("goafem"), Path.of("/opt", NAME, "bin/goafem"));
        Path share = root.resolve("usr/share");
        copy(LINUX.resolve(NAME + ".desktop"), share.resolve("applications/" + NAME + ".desktop"));
        copy(LINUX.resolve(NAME + ".xml"), share.resolve("mime/packages/" + NAME + ".xml"));
        copy(Path.of("LICENSE"), share.resolve("doc/" + NAME + "/copyright"));
        for (int size : new int[] {16, 24, 32, 48, 64, 128, 256, 512}) {
            copy(Path.of("icons", "goafem-" + size + ".png"),
                    share.resolve("icons/hicolor/" + size + "x" + size + "/apps/" + NAME + ".png"));
        }
        install(LINUX.resolve("postinst"), root.resolve("DEBIAN/postinst"));
        install(LINUX.resolve("prerm"), root.resolve("DEBIAN/prerm"));
        Files.writeString(root.resolve("DEBIAN/control"), Files.readString(LINUX.resolve("control"))
                .replace("@VERSION@", version())
                .replace("@ARCHITECTURE@", output("dpkg", "--print-architecture"))
                .replace("@SIZE@", output("du", "-sk", root).split("\\s")[0])
                .replace("@GLIBC@", newestGlibc(root.resolve("opt")))
                .replace("@DEPENDS@", librariesOfTheRuntime()));
        output("chmod", "-R", "go+rX,go-w", root);
        run("dpkg-deb", "--root-owner-group", "-Zxz", "-z3", "--build", root, OUTPUT);
    }

    /** The newest version of the C library whose symbols the programs and libraries use, also those that JavaFX unpacks. */
    private static String newestGlibc(Path application) throws IOException {
        int minor = 0;
        for (Path file : files(application)) {
            if (file.getFileName().toString().matches("javafx-.*\\.jar")) {
                try (FileSystem jar = FileSystems.newFileSystem(file)) {
                    for (Path entry : files(jar.getPath("/"))) {
                        minor = Math.max(minor, glibcMinor(entry));
                    }
                }
            }
            minor = Math.max(minor, glibcMinor(file));
        }
        return "2." + minor;
    }

    private static int glibcMinor(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            if (!new String(in.readNBytes(4), StandardCharsets.ISO_8859_1).equals("\177ELF")) {
                return 0;
            }
            return Pattern.compile("\0GLIBC_2\\.(\\d+)")
                    .matcher(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1))
                    .results()
                    .mapToInt(match -> Integer.parseInt(match.group(1)))
                    .max()
                    .orElse(0);
        }
    }

    /** A distribution's JDK links to libraries of the system that other builds of the JDK bring along. */
    private static String librariesOfTheRuntime() throws IOException, InterruptedException {
        Set<String> packages = new TreeSet<>();
        for (String own : List.of("libfontmanager.so", "libjavajpeg.so", "liblcms.so")) {
            Matcher needed = Pattern.compile("(lib(?:harfbuzz|jpeg|lcms2)\\.so\\.\\d+) =>")
                    .matcher(output("ldd", RUNTIME.resolve("lib").resolve(own)));
            while (needed.find()) {
                packages.add(", " + output("dpkg", "-S", "*/" + needed.group(1)).split(":")[0]);
            }
        }
        return String.join("", packages);
    }

    private static String version() throws IOException {
        return Files.readString(Path.of("pom.xml")).split("</?version>")[1];
    }

    private static Path tool(Path home, String name) {
        return home.resolve("bin").resolve(name).toAbsolutePath();
    }

    private static void run(Object... command) throws IOException, InterruptedException {
        System.out.println("Running " + Path.of(command[0].toString()).getFileName());
        finish(process(command).inheritIO().start(), command[0]);
    }

    private static String output(Object... command) throws IOException, InterruptedException {
        Process process = process(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes()).strip();
        finish(process, command[0] + "\n" + output);
        return output;
    }

    private static ProcessBuilder process(Object... command) {
        ProcessBuilder builder = new ProcessBuilder(Stream.of(command).map(String::valueOf).toList());
        builder.environment().put("JAVA_HOME", JDK.toString());
        return builder;
    }

    private static void finish(Process process, Object name) throws IOException, InterruptedException {
        if (process.waitFor() != 0) {
            throw new IOException("status " + process.exitValue() + " from " + name);
        }
    }

    private static void install(Path script, Path to) throws IOException {
        copy(script, to);
        Files.setPosixFilePermissions(to, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    /** Copies a file, or a folder with all that it holds. */
    private static void copy(Path from, Path to) throws IOException {
        for (Path file : files(from)) {
            Path target = to.resolve(from.relativize(file));
            Files.createDirectories(target.getParent());
            Files.copy(file, target);
        }
    }

    private static List<Path> files(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static void delete(Path root) throws IOException {
        if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> all = Files.walk(root)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    // Windows refuses to delete the runtime's read-only files.
                    if (SYSTEM.startsWith("Windows")) {
                        path.toFile().setWritable(true);
                    }
                    Files.delete(path);
                }
            }
        }
    }
}
