package org.vitrine.regions.exchange;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.vitrine.marks.api.Annotation;
import org.vitrine.regions.measure.Measurement;
import org.vitrine.regions.measure.Measurer;
import org.vitrine.regions.shape.ShapeNames;

/** A table of measurements, one row for each region, that a spreadsheet opens without running any of its text. */
public record MeasurementsCsv(Measurer measurer, String imageName) {
    /** Excel takes a file without this mark to be in the local code page. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final String HEADER =
            "image,page,number,name,shape,area,length,mean,min,max,length_unit,value_unit,note";
    private static final String LINE_END = "\r\n";
    private static final int DIGITS = 10;
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+\\-@＝＋－＠]");

    /** @param progress hears the share that is done, from 0 to 1 */
    public void write(List<Annotation> regions, OutputStream out, DoubleConsumer progress) throws IOException {
        try (Writer csv = new OutputStreamWriter(out, StandardCharsets.UTF_8)) {
            csv.write(BYTE_ORDER_MARK + HEADER + LINE_END);
            for (int index = 0; index < regions.size(); index++) {
                int before = index;
                Annotation region = regions.get(index);
                Measurement measured =
                        measurer.measure(region, share -> progress.accept((before + share) / regions.size()));
                csv.write(row(region, index + 1, measured) + LINE_END);
            }
        }
    }

    private String row(Annotation region, int number, Measurement measured) {
        return String.join(
                ",",
                text(imageName),
                Integer.toString(region.page() + 1),
                Integer.toString(number),
                text(region.name()),
                ShapeNames.keyOf(region.shape()),
                DoubleStream.of(measured.area(), measured.length(), measured.mean(), measured.min(), measured.max())
                        .mapToObj(value -> Measurement.format(value, DIGITS))
                        .collect(Collectors.joining(",")),
                text(measured.lengthUnit()),
                text(measured.calibration().valueUnit()),
                text(region.note()));
    }

    private static String text(String text) {
        String inert = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        return inert.isEmpty() ? "" : '"' + inert.replace("\"", "\"\"") + '"';
    }
}
