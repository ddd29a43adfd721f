package odpscreen.io.open;

import java.util.List;
import java.util.regex.Pattern;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.delimited.CbioPortalFormat;
import odpscreen.io.format.delimited.DelimitedFormat;
import odpscreen.io.format.delimited.GctFormat;
import odpscreen.io.format.delimited.GeoFormat;
import odpscreen.io.format.delimited.IlluminaFormat;
import odpscreen.io.format.delimited.LongFormat;
import odpscreen.io.format.delimited.MafFormat;
import odpscreen.io.format.delimited.MaxQuantFormat;
import odpscreen.io.format.delimited.OlinkWideFormat;
import odpscreen.io.format.delimited.PatientRowsFormat;
import odpscreen.io.format.delimited.RccFormat;
import odpscreen.io.format.delimited.SampleFilesFormat;
import odpscreen.io.format.frame.ParquetFormat;
import odpscreen.io.format.genotype.BedFormat;
import odpscreen.io.format.genotype.RawFormat;
import odpscreen.io.format.genotype.TrawFormat;
import odpscreen.io.format.genotype.VcfFormat;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;

/** The formats of biomarker files, and the choice among them. */
public final class Formats {
  /** Every format, in the order in which they are offered a file. */
  private static final List<MatrixFormat> ALL =
      List.of(
          new BedFormat(),
          new ParquetFormat(),
          new VcfFormat(),
          new RawFormat(),
          new TrawFormat(),
          new GeoFormat(),
          new GctFormat(),
          new RccFormat(),
          new OlinkWideFormat(),
          new MafFormat(),
          new CbioPortalFormat(),
          new MaxQuantFormat(),
          new IlluminaFormat(),
          new PatientRowsFormat(),
          new LongFormat(),
          new SampleFilesFormat(),
          new DelimitedFormat());

  /**
   * What a download or a pipeline leaves beside the data, such as the GDC's manifest and its
   * client's logs.
   */
  private static final Pattern NO_DATA =
      Pattern.compile(
          "(?i).*\\.(log|json|summary|md5|html|parcel)|(readme|manifest|annotations|md5sums?)(\\.\\w+)?|gdc_(manifest|sample_sheet).*");

  /**
   * How many files are looked at, since a directory may start with indexes and other companions.
   */
  private static final int FILES_TRIED = 8;

  private Formats() {}

  /** The formats' names, as {@code --input-format} spells them. */
  public static List<String> names() {
    return ALL.stream().map(MatrixFormat::name).sorted().toList();
  }

  /** The files of the matrix that a path names. A path may name a format's files indirectly. */
  static List<SourceFile> list(Storage storage, String path) {
    return BedFormat.list(
        path,
        given ->
            storage.list(
                given,
                files -> {
                  List<SourceFile> data =
                      files.stream()
                          .filter(file -> !NO_DATA.matcher(file.fileName()).matches())
                          .toList();
                  return data.isEmpty() ? files : data;
                }));
  }

  /** Opens a matrix in the format that fits it, without the files that only accompany others. */
  static MatrixSource open(MatrixRequest request) {
    MatrixFormat format = choose(request.storage(), request.files(), request.spec());
    List<SourceFile> own =
        request.files().stream()
            .filter(file -> format.companionEndings().stream().noneMatch(file.fileName()::endsWith))
            .toList();
    return format.open(own.isEmpty() ? request : request.withFiles(own));
  }

  /** The format that was asked for, or else the first that recognises the content. */
  private static MatrixFormat choose(Storage storage, List<SourceFile> files, InputSpec spec) {
    String asked =
        spec.get(InputOptions.LONG_COLUMNS).isEmpty()
            ? spec.find(InputOptions.INPUT_FORMAT)
            : new LongFormat().name();
    List<FileHead> heads =
        files.stream().limit(FILES_TRIED).map(file -> FileHead.read(storage, file)).toList();
    MatrixFormat found =
        ALL.stream()
            .filter(format -> heads.stream().anyMatch(format::recognises))
            .findFirst()
            .orElseThrow();
    if (asked == null) {
      return found;
    }
    MatrixFormat format =
        ALL.stream()
            .filter(known -> known.name().equalsIgnoreCase(asked))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "--input-format %s is not one of: %s."
                            .formatted(Words.quote(asked), String.join(", ", names()))));
    // Parquet may have a row a patient or a row a measurement too, and its reader knows both.
    return (format instanceof PatientRowsFormat || format instanceof LongFormat)
            && found instanceof ParquetFormat
        ? found
        : format;
  }
}
