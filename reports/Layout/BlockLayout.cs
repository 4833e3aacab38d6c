using PdfSharp.Drawing;
using static CostRecovery.Documents.Layout.Styles;

namespace CostRecovery.Documents.Layout;

/// <summary>Turns a document's blocks into strips.</summary>
internal sealed class BlockLayout(Typesetter typesetter, XImage? logo)
{
    private const double Width = Strip.Width;
    private const double Padding = 5;
    private const double LeastWrappingWidth = 90;

    public List<Strip> Of(Document document) => [Masthead(document), .. document.Blocks.SelectMany(Of)];

    private IEnumerable<Strip> Of(Block block) =>
        block switch
        {
            Heading heading => [Heading(heading)],
            Paragraph paragraph => [Text(new Strip(typesetter, spaceAbove: 6), paragraph.Text, Quiet)],
            KeyFigures figures => [Figures(figures.Figures)],
            FactList list => [Facts(new Strip(typesetter, spaceAbove: 5), list.Facts, x: 0, y: 0, Width)],
            WorkingStep step => [Step(step.Step)],
            Grid grid => Table(grid),
            _ => throw new ArgumentException($"{block.GetType().Name} has no layout.", nameof(block)),
        };

    private Strip Masthead(Document document)
    {
        const double TitleLeft = 240;
        const double AddresseeWidth = 280;
        const double FactsLeft = 314;
        var strip = new Strip(typesetter);

        var contact = $"{document.From.Address}\n{document.From.Contact}".Trim();
        var belowLogo = logo is null ? 0 : strip.Place(logo, width: 160, height: 44);
        var belowSender = strip.Write(document.From.Name, Section, 0, belowLogo + 6, TitleLeft);
        strip.Write(contact, Quiet, 0, belowSender, TitleLeft);

        var belowTitle = strip.Write(document.Title, Title, TitleLeft, 0, Width - TitleLeft, alignRight: true);
        strip.Write(document.Subject, Body, TitleLeft, belowTitle, Width - TitleLeft, alignRight: true);
        strip.Fill(0, strip.Height + 10, Width, 1.5, Navy);

        var top = strip.Height + 14;
        var address = string.Join('\n', document.Addressee.Skip(1));
        var belowName = strip.Write(document.Addressee[0], Section with { Colour = Ink }, 0, top - 2, AddresseeWidth);
        strip.Write(address, Body, 0, belowName, AddresseeWidth);
        return Facts(strip, document.Facts, FactsLeft, top, Width - FactsLeft);
    }

    private Strip Heading(Heading heading)
    {
        var strip = new Strip(typesetter, spaceAbove: 16) { KeepsWithNext = true, OpensPage = heading.OpensPage };
        return Text(strip, heading.Text, Section);
    }

    private static Strip Facts(Strip strip, IEnumerable<Fact> facts, double x, double y, double width)
    {
        const double NameWidth = 85;
        foreach (var fact in facts)
        {
            var belowName = strip.Write(fact.Name, Body with { Colour = Grey }, x, y, NameWidth);
            var belowValue = strip.Write(fact.Value, Body, x + NameWidth, y, width - NameWidth);
            y = Math.Max(belowName, belowValue) + 1;
        }

        return strip;
    }

    private static Strip Text(Strip strip, string text, TextStyle style)
    {
        strip.Write(text, style, 0, 0, Width);
        return strip;
    }

    private Strip Figures(IReadOnlyList<Fact> figures)
    {
        const double Gap = 8;
        var strip = new Strip(typesetter, spaceAbove: 14);
        var width = (Width - Gap * (figures.Count - 1)) / figures.Count;
        foreach (var (index, figure) in figures.Index())
        {
            var x = index * (width + Gap);
            var isMain = index == figures.Count - 1;
            var nameStyle = isMain ? Quiet with { Colour = XColors.White } : Quiet;
            var valueStyle = isMain ? Figure with { Colour = XColors.White } : Figure;
            var below = strip.Write(figure.Name, nameStyle, x + 10, 8, width - 20);
            below = strip.Write(figure.Value, valueStyle, x + 10, below, width - 20);
            strip.Fill(x, 0, width, below + 8, isMain ? Navy : Tint);
        }

        strip.Height += 8;
        return strip;
    }

    private Strip Step(Working step)
    {
        const double ResultWidth = 120;
        var strip = new Strip(typesetter, spaceAbove: 9) { KeepsWithNext = step.Table is not null };
        var below = strip.Write(step.Label, Strong, 0, 0, Width - ResultWidth);
        strip.Write(step.Result, Strong, Width - ResultWidth, 0, ResultWidth - Padding, alignRight: true);
        below = strip.Write($"{step.Formula} (section {step.Section})", Quiet, 0, below, Width - 60);
        strip.Write(step.Numbers, Cell, 0, below, Width);
        return strip;
    }

    private List<Strip> Table(Grid grid)
    {
        var widths = ColumnWidths(grid);
        Strip Row(Strip strip, IEnumerable<string> cells, TextStyle style)
        {
            var x = 0d;
            foreach (var (cell, column, width) in cells.Zip(grid.Columns, widths))
            {
                strip.Write(cell, style, x + Padding, 2, width - 2 * Padding, column.IsNumeric);
                x += width;
            }

            strip.Fill(0, strip.Height + 1.5, Width, 0.5, Rule);
            return strip;
        }

        var titles = grid.Columns.Select(column => column.Title);
        var header = Row(new Strip(typesetter, spaceAbove: 6) { KeepsWithNext = true }, titles, ColumnTitle);
        header.Fill(0, 0, Width, header.Height, Tint);
        List<Strip> strips =
        [
            header,
            .. grid.Rows.Select(row => Row(new Strip(typesetter) { Header = header }, row, Cell)),
        ];
        if (grid.Total is { } total)
        {
            strips.Add(Row(new Strip(typesetter) { Header = header }, total, Cell with { IsBold = true }));
            strips[^1].Fill(0, 0, Width, 0.9, Navy);
        }

        // No page ends with a table's first two rows, or opens with its last two.
        var allButLast = strips[..^1];
        foreach (var strip in allButLast.Take(3).Concat(allButLast.TakeLast(2)))
        {
            strip.KeepsWithNext = true;
        }

        return strips;
    }

    /// <summary>
    /// Figures get the width that they need. The wrapping column takes or gives the difference, and without one all
    /// columns share it.
    /// </summary>
    private List<double> ColumnWidths(Grid grid)
    {
        var widths = grid
            .Columns.Select((column, index) => column.Wraps ? LeastWrappingWidth : NeededWidth(grid, index))
            .ToList();
        var sum = widths.Sum();
        if (sum < Width && grid.Columns.Any(column => column.Wraps))
        {
            return [.. widths.Zip(grid.Columns, (width, column) => column.Wraps ? width + Width - sum : width)];
        }

        return widths.ConvertAll(width => width * Width / sum);
    }

    private double NeededWidth(Grid grid, int column)
    {
        const double WidestText = 130;
        var cells = grid.Rows.Select(row => typesetter.Width(row[column], Cell));
        var total = typesetter.Width(grid.Total?[column] ?? "", Cell with { IsBold = true });
        var title = typesetter.Width(grid.Columns[column].Title, ColumnTitle);
        var widest = cells.Append(total).Append(title).Max();
        return 2 * Padding + Math.Min(WidestText, widest);
    }
}
