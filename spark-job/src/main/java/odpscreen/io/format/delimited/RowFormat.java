package odpscreen.io.format.delimited;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import odpscreen.io.text.CellValues;
import odpscreen.io.text.Delimiter;
import odpscreen.io.text.Notation;

/**
 * How the rows of a delimited matrix are written.
 *
 * @param lengths the numbers of cells that a row may have
 */
record RowFormat(
    Delimiter delimiter,
    String codePage,
    Notation notation,
    CellValues values,
    List<String> columns,
    Set<Integer> lengths)
    implements Serializable {}
