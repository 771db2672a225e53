package org.clearmain.ui.look;

import java.awt.Rectangle;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.RowSorter;
import javax.swing.SortOrder;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableRowSorter;
import org.clearmain.gis.Symbol;
import org.jspecify.annotations.Nullable;

/** A sortable table whose rows are numbered from 0, and whose cells are fetched as they come into view. */
public final class Grid {
    private final Model model = new Model();
    private final JTable table = new Wide(model);
    private final JScrollPane pane = new JScrollPane(table);
    private final TableRowSorter<Model> sorter = new TableRowSorter<>(model);
    private List<Heading> headings = List.of();
    private int rows;
    private boolean quiet;
    private OptionalInt current = OptionalInt.empty();

    /** By column, then row. A sort asks for each value of its column some thirty times. */
    private Object[][] fetched = new Object[0][];

    /** Gives a row's value: a number, a {@link Symbol}, anything else that has words, or null. */
    @FunctionalInterface
    public interface Cell {
        @Nullable
        Object of(int row);
    }

    /** A column, whose width is in pixels at the usual size. */
    public record Heading(String title, int width, boolean numeric, Cell cell) {
        public static Heading text(String title, int width, Cell cell) {
            return new Heading(title, width, false, cell);
        }

        public static Heading number(String title, Cell cell) {
            return new Heading(title, 36 + 6 * title.length(), true, cell);
        }
    }

    public Grid(String name) {
        Controls.named(name, table);
        table.setRowSorter(sorter);
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.setRowHeight(Look.px(22));
        table.setFillsViewportHeight(true);
        table.setDefaultRenderer(Object.class, new Painter());
        table.getTableHeader().setReorderingAllowed(false);
        // Tab then leaves the table, as it does any other control.
        table.setFocusTraversalKeys(java.awt.KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        table.setFocusTraversalKeys(java.awt.KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        pane.setBorder(BorderFactory.createEmptyBorder());
    }

    public JComponent view() {
        return pane;
    }

    /** The order and the widths stay as the user left them, if the titles are the same. Otherwise it is sorted by the first column. */
    public Grid fill(int count, List<Heading> columns) {
        boolean same = columns.stream()
                .map(Heading::title)
                .toList()
                .equals(headings.stream().map(Heading::title).toList());
        quiet = true;
        table.clearSelection();
        headings = List.copyOf(columns);
        rows = count;
        current = OptionalInt.empty();
        fetched = new Object[columns.size()][count];
        if (same) {
            model.fireTableDataChanged();
        } else {
            model.fireTableStructureChanged();
            for (int i = 0; i < columns.size(); i++) {
                int column = i;
                table.getColumnModel()
                        .getColumn(i)
                        .setPreferredWidth(Look.px(columns.get(i).width()));
                table.getColumnModel().getColumn(i).setHeaderRenderer(this::header);
                sorter.setComparator(i, (Object a, Object b) -> compare(a, b, column));
            }
            sorter.setSortKeys(columns.isEmpty() ? List.of() : List.of(new RowSorter.SortKey(0, SortOrder.ASCENDING)));
        }
        quiet = false;
        return this;
    }

    /** Tells of the rows that the user selects. */
    public Grid onSelect(IntConsumer action) {
        table.getSelectionModel().addListSelectionListener(event -> {
            // Sorting moves the selected row too, and that is no choice.
            if (!event.getValueIsAdjusting()
                    && selected().isPresent()
                    && !selected().equals(current)) {
                current = selected();
                if (!quiet) {
                    current.ifPresent(action);
                }
            }
        });
        return this;
    }

    public OptionalInt selected() {
        int row = table.getSelectedRow();
        return row < 0 ? OptionalInt.empty() : OptionalInt.of(table.convertRowIndexToModel(row));
    }

    /** Selects a row and brings it into view, or with a negative number selects none. */
    public void select(int row) {
        quiet = true;
        if (row < 0 || row >= rows) {
            table.clearSelection();
            current = OptionalInt.empty();
        } else {
            int shown = table.convertRowIndexToView(row);
            table.setRowSelectionInterval(shown, shown);
            Rectangle cell = table.getCellRect(shown, 0, true);
            cell.x = table.getVisibleRect().x;
            table.scrollRectToVisible(cell);
        }
        quiet = false;
    }

    /** Blanks come last, whichever way the column is sorted. */
    private int compare(Object a, Object b, int column) {
        if (a.equals("") != b.equals("")) {
            boolean falling = sorter.getSortKeys().contains(new RowSorter.SortKey(column, SortOrder.DESCENDING));
            return a.equals("") == falling ? -1 : 1;
        }
        if (a instanceof Number first && b instanceof Number second) {
            return Double.compare(first.doubleValue(), second.doubleValue());
        }
        if (a instanceof Symbol first && b instanceof Symbol second) {
            return Double.compare(first.size(), second.size());
        }
        return String.CASE_INSENSITIVE_ORDER.compare(a.toString(), b.toString());
    }

    private java.awt.Component header(
            JTable owner, Object title, boolean selected, boolean focused, int row, int column) {
        // The space keeps a user's column name from being taken for markup.
        java.awt.Component cell = owner.getTableHeader()
                .getDefaultRenderer()
                .getTableCellRendererComponent(owner, " " + title + " ", selected, focused, row, column);
        if (cell instanceof JLabel label) {
            label.setHorizontalAlignment(alignment(column));
        }
        return cell;
    }

    private int alignment(int column) {
        return column >= 0 && headings.get(column).numeric() ? SwingConstants.TRAILING : SwingConstants.LEADING;
    }

    @SuppressWarnings("serial")
    private final class Model extends AbstractTableModel {
        @Override
        public int getRowCount() {
            return rows;
        }

        @Override
        public int getColumnCount() {
            return headings == null ? 0 : headings.size();
        }

        @Override
        public String getColumnName(int column) {
            return headings.get(column).title();
        }

        @Override
        public Object getValueAt(int row, int column) {
            if (fetched[column][row] == null) {
                Object value = headings.get(column).cell().of(row);
                fetched[column][row] = value == null || value.equals(Double.NaN) ? "" : value;
            }
            return fetched[column][row];
        }
    }

    @SuppressWarnings("serial")
    private final class Painter extends DefaultTableCellRenderer {
        Painter() {
            putClientProperty(Controls.NO_HTML, true);
        }

        @Override
        public java.awt.Component getTableCellRendererComponent(
                JTable owner, @Nullable Object value, boolean selected, boolean focused, int row, int column) {
            String text = Words.of(value);
            super.getTableCellRendererComponent(owner, text, selected, false, row, column);
            setBorder(BorderFactory.createEmptyBorder(0, Look.px(7), 0, Look.px(7)));
            setIcon(value instanceof Symbol symbol ? new Swatch(List.of(symbol.rgb())) : null);
            setHorizontalAlignment(alignment(column));
            boolean cut = getPreferredSize().width
                    > owner.getColumnModel().getColumn(column).getWidth();
            setToolTipText(cut ? Words.tooltip(List.of(text)) : null);
            return this;
        }
    }

    /** Fills its place if its columns fit with a little squeezing, and scrolls sideways if they do not. */
    @SuppressWarnings("serial")
    private static final class Wide extends JTable {
        Wide(AbstractTableModel model) {
            super(model);
        }

        @Override
        public boolean getScrollableTracksViewportWidth() {
            return 0.9 * getPreferredSize().width < getParent().getWidth();
        }
    }
}
