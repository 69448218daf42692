package org.goafem.io.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goafem.adapt.Row;
import org.goafem.adapt.claim.Claim;
import org.goafem.formula.Interval;

/** A run's claims, as {@code claims.csv}: a line for each level that has claims and each of its goals. */
final class SavedClaims {
    static final String ENTRY = "claims.csv";

    /** The reason comes last and takes the rest of its line, since it may hold commas. */
    private static final List<String> HEADER =
            List.of("level", "kind", "value", "error", "lower", "upper", "rounding", "reason");

    private SavedClaims() {}

    static String table(List<Row> rows) {
        StringBuilder csv = new StringBuilder(String.join(",", HEADER) + "\n");
        for (Row row : rows) {
            for (Claim claim : row.claims()) {
                csv.append(Stream.of(
                                row.level(),
                                claim.kind().key(),
                                claim.value(),
                                claim.error(),
                                claim.proof()
                                        .map(proof -> proof.low() + "," + proof.high())
                                        .orElse(","),
                                claim.rounding(),
                                claim.reason().replaceAll("\\R", " "))
                        .map(String::valueOf)
                        .collect(Collectors.joining(",", "", "\n")));
            }
        }
        return csv.toString();
    }

    /** The claims by level, each list in the order of the goals. */
    static Map<Integer, List<Claim>> read(Archive archive, String folder, int goals) {
        String name = folder + ENTRY;
        Map<Integer, List<Claim>> claims = new HashMap<>();
        Iterator<String> lines =
                (archive.has(name) ? archive.text(name) : "").lines().skip(1).iterator();
        for (int number = 2; lines.hasNext(); number++) {
            SavedLine line = new SavedLine(
                    name + ", line " + number, HEADER, List.of(lines.next().split(",", HEADER.size())));
            claims.computeIfAbsent(line.count("level"), level -> new ArrayList<>())
                    .add(claim(line));
        }
        if (claims.values().stream().anyMatch(ofLevel -> ofLevel.size() != goals)) {
            throw StudyFile.damaged(name + " does not have one line for each goal");
        }
        return claims;
    }

    private static Claim claim(SavedLine line) {
        Claim.Kind kind = Arrays.stream(Claim.Kind.values())
                .filter(one -> one.key().equals(line.text("kind")))
                .findFirst()
                .orElseThrow(() -> line.damaged("has an unknown kind of claim"));
        if (kind == Claim.Kind.NONE) {
            return Claim.none(line.text("reason"));
        }
        Optional<Interval> proof = line.optional("lower").isEmpty()
                ? Optional.empty()
                : Optional.of(new Interval(line.real("lower"), line.real("upper")));
        Claim claim = new Claim(
                kind, line.real("value"), line.real("error"), proof, line.real("rounding"), line.text("reason"));
        if (!(claim.error() >= 0
                && Double.isFinite(claim.value() + 2 * claim.error())
                && proof.stream().allMatch(own -> own.width() >= 0 && Double.isFinite(own.width())))) {
            throw line.damaged("has a claim that is no interval");
        }
        return claim;
    }
}
