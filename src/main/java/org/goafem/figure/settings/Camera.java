package org.goafem.figure.settings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.goafem.base.InputException;

/**
 * What part of a domain is seen, and from where. It holds no pixels, so panels and files of any size can share it.
 *
 * @param zoom 1 when the whole domain fits
 * @param centre x, y and z of the point in the middle of the picture; empty for the middle of the domain
 * @param azimuth degrees by which a body or surface is turned about the vertical
 * @param elevation degrees from which it is seen above the horizon
 */
public record Camera(double zoom, List<Double> centre, double azimuth, double elevation) {
    public static final Camera HOME = new Camera(1, List.of(), 122, 24);
    public static final double MIN_ZOOM = 0.25;
    public static final double MAX_ZOOM = 1e100;

    private static final double DEGREES_PER_PIXEL = 0.45;

    public Camera {
        centre = List.copyOf(centre);
    }

    /** The view after the pointer has dragged the object by so many pixels. */
    public Camera turned(double dx, double dy) {
        return new Camera(
                zoom,
                centre,
                Math.IEEEremainder(azimuth - DEGREES_PER_PIXEL * dx, 360),
                Math.max(-90, Math.min(90, elevation + DEGREES_PER_PIXEL * dy)));
    }

    /** The whole domain, from the same direction. */
    public Camera fitted() {
        return new Camera(1, List.of(), azimuth, elevation);
    }

    /** Reads {@code ZOOM[,X[,Y[,Z]]][@AZIMUTH,ELEVATION]}. */
    static Camera parse(String text) {
        String[] halves = text.split("@", -1);
        String[] place = (halves[0].isBlank() ? "1" : halves[0]).split(",", -1);
        String[] angles = halves.length == 2 ? halves[1].split(",", -1) : new String[0];
        if (halves.length > 2 || place.length > 4 || (halves.length == 2 && angles.length != 2)) {
            throw new InputException("\"" + text + "\" is not a view such as 8,0.5,0.5 or 1@30,20");
        }
        double[] centre =
                Arrays.stream(place).skip(1).mapToDouble(SettingNumbers::parse).toArray();
        return new Camera(
                SettingNumbers.parse(place[0], MIN_ZOOM, MAX_ZOOM),
                DoubleStream.of(Arrays.copyOf(centre, centre.length == 0 ? 0 : 3))
                        .boxed()
                        .toList(),
                angles.length == 0 ? HOME.azimuth : SettingNumbers.parse(angles[0], -360, 360),
                angles.length == 0 ? HOME.elevation : SettingNumbers.parse(angles[1], -90, 90));
    }

    /** Reads {@code off} or {@code FACTOR[,X,Y]}. */
    static Camera parseInset(String text) {
        if (text.isEmpty() || text.equalsIgnoreCase("off")) {
            return HOME;
        }
        String[] parts = text.split(",", -1);
        if (parts.length != 1 && parts.length != 3) {
            throw new InputException(
                    "\"" + text + "\" is neither a magnification such as 16 nor one with a point, such as 16,0.5,0.5");
        }
        return new Camera(
                SettingNumbers.parse(parts[0], 2, 1e10),
                Arrays.stream(parts).skip(1).map(SettingNumbers::parse).toList(),
                HOME.azimuth,
                HOME.elevation);
    }

    String insetText() {
        return equals(HOME)
                ? "off"
                : Stream.concat(Stream.of(zoom), centre.stream())
                        .map(SettingNumbers::write)
                        .collect(Collectors.joining(","));
    }

    String text() {
        return SettingNumbers.write(zoom)
                + centre.stream()
                        .map(value -> "," + SettingNumbers.write(value))
                        .collect(Collectors.joining())
                + "@" + SettingNumbers.write(azimuth) + "," + SettingNumbers.write(elevation);
    }
}
