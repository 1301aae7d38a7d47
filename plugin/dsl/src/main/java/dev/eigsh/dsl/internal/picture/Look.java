package dev.eigsh.dsl.internal.picture;

import dev.eigsh.Matrix;
import dev.eigsh.plot.Picture;
import dev.eigsh.plot.animation.Animation;
import java.util.List;
import java.util.Optional;

/** The named options of the pictures. */
record Look(
        Optional<String> title,
        Optional<String> xlabel,
        Optional<String> ylabel,
        String log,
        Optional<List<?>> groups,
        Matrix levels) {

    Picture on(Picture plain) {
        Picture picture = title.map(plain::title).orElse(plain);
        picture = xlabel.map(picture::xlabel).orElse(picture);
        picture = ylabel.map(picture::ylabel).orElse(picture);
        picture = log.contains("x") ? picture.logX() : picture;
        return log.contains("y") ? picture.logY() : picture;
    }

    Animation on(Animation plain) {
        Animation animation = title.map(plain::title).orElse(plain);
        animation = xlabel.map(animation::xlabel).orElse(animation);
        return ylabel.map(animation::ylabel).orElse(animation);
    }
}
