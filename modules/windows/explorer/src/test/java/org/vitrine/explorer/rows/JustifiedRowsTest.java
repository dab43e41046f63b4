package org.vitrine.explorer.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vitrine.widgets.Tiles;

class JustifiedRowsTest {
    private static final List<Float> SHAPES = List.of(1.5f, 1.5f, 1.33f, 0.67f, 0.75f, 1.78f, 1f, 2.8f, 0.5f);

    private final Random random = new Random(18);

    @Test
    void rowsFillTheWidthWithPicturesInTheirOwnShapes() {
        for (int round = 0; round < 100; round++) {
            int width = 600 + random.nextInt(3000);
            int count = 200 + random.nextInt(300);
            JustifiedRows rows = new JustifiedRows(count, width, 100 + random.nextInt(100));
            List<Float> shapes = new ArrayList<>();
            for (int block = 0; block < rows.blocks(); block++) {
                shapes.addAll(learn(rows, block));
            }
            int lastRow = rows.boundsOf(count - 1).y;
            long covered = 0;
            int uncut = 0;
            for (int index = 0; rows.boundsOf(index).y < lastRow; index++) {
                Rectangle tile = rows.boundsOf(index);
                Rectangle next = rows.boundsOf(index + 1);
                assertThat(tile.x + tile.width + Tiles.GAP).isEqualTo(next.y == tile.y ? next.x : width);
                assertThat(next.y).isIn(tile.y, tile.y + tile.height + Tiles.GAP);
                assertThat(rows.nearest(tile.x + tile.width / 2, tile.y + tile.height / 2))
                        .isEqualTo(index);
                covered += (long) tile.width * tile.height;
                uncut += Math.abs(tile.width - shapes.get(index) * tile.height) <= 3 ? 1 : 0;
            }
            assertThat(covered / ((double) width * lastRow)).isGreaterThan(0.85);
            assertThat(uncut).isGreaterThan(rows.nearest(0, lastRow) * 95 / 100);
        }
    }

    @Test
    void learningOtherShapesMovesTheTilesOfABlockOnlyAsAWhole() {
        JustifiedRows rows = new JustifiedRows(1000, 1200, 144);
        learn(rows, 5);
        List<Rectangle> before = tilesOfBlockFive(rows);

        List.of(4, 6, 0, 16).forEach(block -> learn(rows, block));

        assertThat(tilesOfBlockFive(rows)).isEqualTo(before);
    }

    @Test
    void aFewPicturesAreNotBlownUpToFillTheirRow() {
        JustifiedRows rows = new JustifiedRows(2, 1200, 100);
        rows.setShapes(0, List.of(1.5f, 0.5f));

        assertThat(List.of(rows.boundsOf(0).getSize(), rows.boundsOf(1).getSize()))
                .containsExactly(new Dimension(150, 100), new Dimension(50, 100));
        assertThat(List.of(rows.nearest(-5, -5), rows.nearest(5000, 5000))).containsExactly(0, 1);
    }

    private static List<Rectangle> tilesOfBlockFive(JustifiedRows rows) {
        int first = 5 * JustifiedRows.BLOCK;
        List<Rectangle> tiles =
                IntStream.range(first, rows.endOf(5)).mapToObj(rows::boundsOf).toList();
        tiles.forEach(tile -> tile.translate(0, -rows.boundsOf(first).y));
        return tiles;
    }

    private List<Float> learn(JustifiedRows rows, int block) {
        List<Float> shapes = IntStream.range(block * JustifiedRows.BLOCK, rows.endOf(block))
                .mapToObj(index -> SHAPES.get(random.nextInt(SHAPES.size())))
                .toList();
        rows.setShapes(block, shapes);
        return shapes;
    }
}
