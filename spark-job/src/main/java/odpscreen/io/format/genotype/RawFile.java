package odpscreen.io.format.genotype;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.data.tile.Labels;
import odpscreen.data.tile.Tile;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.Transposer;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextChunk;
import odpscreen.io.storage.TextChunks;
import odpscreen.io.storage.TextFile;
import odpscreen.io.text.LineCells;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;

/**
 * One .raw file, whose samples the executors have listed.
 *
 * @param slots for each column of counts, its place among the variants, or -1
 * @param lines for each sample, what {@link TextChunk#order} gives for their line
 */
record RawFile(
    Storage storage, TextFile body, Labels variants, int[] slots, Pedigree pedigree, long[] lines) {
  private static final class Person implements Serializable {
    private static final long serialVersionUID = 1L;

    final long line;
    final String[] fields;

    Person(long line, String[] fields) {
      this.line = line;
      this.fields = fields;
    }
  }

  static RawFile open(MatrixRequest request, PlinkText.Heading heading) {
    TextFile body = heading.body();
    List<String[]> variants = new ArrayList<>();
    int[] slots = new int[heading.names().size()];
    for (int i = 0; i < slots.length; i++) {
      String[] labels = labels(heading.names().get(i));
      boolean dominance = labels[1].equals("HET");
      slots[i] = dominance ? -1 : variants.size();
      if (!dominance) {
        variants.add(labels);
      }
    }
    if (variants.isEmpty()) {
      throw new InputException(body.name() + " has no column of allele counts.");
    }
    if (variants.size() < slots.length) {
      request
          .warnings()
          .add(
              DiagnosticCode.DOMINANCE_COLUMNS,
              "The _HET columns of " + body.name() + " count no allele, and were left out.");
    }
    Storage storage = request.storage();
    int width = Pedigree.FIELDS + slots.length;
    List<Person> people =
        new ArrayList<>(
            TextChunks.read(request.spark(), storage, List.of(body))
                .flatMap(chunk -> people(storage, body, chunk, width).iterator())
                .collect());
    people.sort(Comparator.comparingLong(person -> person.line));
    return new RawFile(
        storage,
        body,
        Labels.of(variants),
        slots,
        new Pedigree(body.name(), people.stream().map(person -> person.fields).toList()),
        people.stream().mapToLong(person -> person.line).toArray());
  }

  /** The tiles of the samples at these places. */
  JavaRDD<Tile> tiles(SparkSession spark, int[] places) {
    HashMap<Long, Integer> wanted = new HashMap<>();
    for (int i = 0; i < places.length; i++) {
      wanted.put(lines[places[i]], i);
    }
    Counts counts = new Counts(storage, body, variants, slots, wanted);
    return Transposer.tiles(
        TextChunks.read(spark, storage, List.of(body)).flatMap(counts::read),
        places.length,
        variants);
  }

  private record Counts(
      Storage storage, TextFile body, Labels variants, int[] slots, Map<Long, Integer> wanted)
      implements Serializable {
    Iterator<Transposer.PatientRow> read(TextChunk chunk) {
      List<Transposer.PatientRow> rows = new ArrayList<>();
      LineCells cells = PlinkText.cells(chunk.bytes());
      try {
        while (cells.nextRow()) {
          Integer place = wanted.get(chunk.order(cells.rowStart()));
          if (place == null) {
            cells.skipLine();
            continue;
          }
          double[] values = new double[variants.rows()];
          PlinkText.fields(cells, Pedigree.FIELDS, Pedigree.FIELDS + slots.length);
          PlinkText.counts(
              cells, column -> variants.get(slots[column], 0), Pedigree.FIELDS, slots, values);
          rows.add(new Transposer.PatientRow(place, values));
        }
      } catch (LineFault fault) {
        throw fault.at(storage, body, chunk.offset() + cells.rowStart());
      }
      return rows.iterator();
    }
  }

  /** With PLINK's include-alt, the other allele follows: {@code rs1_A(/G)}. */
  private static String[] labels(String column) {
    int open = column.endsWith(")") ? column.lastIndexOf("(/") : -1;
    String other = open < 0 ? "" : column.substring(open + 2, column.length() - 1);
    String counted = open < 0 ? column : column.substring(0, open);
    int cut = counted.lastIndexOf('_');
    return cut < 0
        ? new String[] {column, "", ""}
        : new String[] {
          counted.substring(0, cut),
          Variants.allele(counted.substring(cut + 1)),
          Variants.allele(other)
        };
  }

  private static List<Person> people(Storage storage, TextFile body, TextChunk chunk, int width) {
    List<Person> people = new ArrayList<>();
    LineCells cells = PlinkText.cells(chunk.bytes());
    try {
      for (; cells.nextRow(); cells.skipLine()) {
        people.add(
            new Person(
                chunk.order(cells.rowStart()), PlinkText.fields(cells, Pedigree.FIELDS, width)));
      }
    } catch (LineFault fault) {
      throw fault.at(storage, body, chunk.offset() + cells.rowStart());
    }
    return people;
  }
}
