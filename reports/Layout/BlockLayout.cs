using PdfSharp.Drawing;
using static CostRecovery.Documents.Layout.Styles;

namespace CostRecovery.Documents.Layout;

/// <summary>Turns a document's blocks into strips.</summary>
internal sealed class BlockLayout(Typesetter type)
{
    private const double Width = Strip.Width;
    private const double Padding = 5;
    private const double LeastWrappingWidth = 90;

    public List<Strip> Of(Document document) => [Masthead(document), .. document.Blocks.SelectMany(Of)];

    private IEnumerable<Strip> Of(Block block) =>
        block switch
        {
            Heading heading =>
            [
                Text(
                    new Strip(type, 16) { KeepsWithNext = true, OpensPage = heading.OpensPage },
                    heading.Text,
                    Section
                ),
            ],
            Paragraph paragraph => [Text(new Strip(type, 6), paragraph.Text, Quiet)],
            KeyFigures figures => [Figures(figures.Figures)],
            FactList list => [Facts(new Strip(type, 5), list.Facts, 0, 0, Width)],
            WorkingStep step => [Step(step.Step)],
            Grid grid => Table(grid),
            _ => throw new ArgumentException($"{block.GetType().Name} has no layout.", nameof(block)),
        };

    private Strip Masthead(Document document)
    {
        const double Left = 240;
        var strip = new Strip(type);
        var below = strip.Write(document.From.Name, Section, 0, 6, Left);
        strip.Write($"{document.From.Address}\n{document.From.Contact}".Trim(), Quiet, 0, below, Left);
        below = strip.Write(document.Title, Title, Left, 0, Width - Left, alignRight: true);
        strip.Write(document.Subject, Body, Left, below, Width - Left, alignRight: true);
        strip.Fill(0, strip.Height + 10, Width, 1.5, Navy);

        var top = strip.Height + 14;
        strip.Write(
            string.Join('\n', document.Addressee.Skip(1)),
            Body,
            0,
            strip.Write(document.Addressee[0], Section with { Colour = Ink }, 0, top - 2, 280),
            280
        );
        return Facts(strip, document.Facts, 314, top, Width - 314);
    }

    private static Strip Facts(Strip strip, IEnumerable<Fact> facts, double x, double y, double width)
    {
        const double NameWidth = 85;
        foreach (var fact in facts)
        {
            y =
                Math.Max(
                    strip.Write(fact.Name, Body with { Colour = Grey }, x, y, NameWidth),
                    strip.Write(fact.Value, Body, x + NameWidth, y, width - NameWidth)
                ) + 1;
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
        var strip = new Strip(type, 14);
        var width = (Width - Gap * (figures.Count - 1)) / figures.Count;
        foreach (var (index, figure) in figures.Index())
        {
            var (x, isMain) = (index * (width + Gap), index == figures.Count - 1);
            var below = strip.Write(
                figure.Name,
                isMain ? Quiet with { Colour = XColors.White } : Quiet,
                x + 10,
                8,
                width - 20
            );
            below = strip.Write(
                figure.Value,
                isMain ? Figure with { Colour = XColors.White } : Figure,
                x + 10,
                below,
                width - 20
            );
            strip.Fill(x, 0, width, below + 8, isMain ? Navy : Tint);
        }

        strip.Height += 8;
        return strip;
    }

    private Strip Step(Working step)
    {
        const double ResultWidth = 120;
        var strip = new Strip(type, 9) { KeepsWithNext = step.Table is not null };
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

        var header = Row(
            new Strip(type, 6) { KeepsWithNext = true },
            grid.Columns.Select(column => column.Title),
            ColumnTitle
        );
        header.Fill(0, 0, Width, header.Height, Tint);
        List<Strip> strips = [header, .. grid.Rows.Select(row => Row(new Strip(type) { Header = header }, row, Cell))];
        if (grid.Total is { } total)
        {
            strips.Add(Row(new Strip(type) { Header = header }, total, Cell with { IsBold = true }));
            strips[^1].Fill(0, 0, Width, 0.9, Navy);
        }

        // No page ends with a table's first two rows, or opens with its last two.
        strips
            .SkipLast(1)
            .Take(3)
            .Concat(strips.SkipLast(1).TakeLast(2))
            .ToList()
            .ForEach(strip => strip.KeepsWithNext = true);
        return strips;
    }

    /// <summary>Figures get the width that they need. The wrapping column takes or gives the difference, and without one all columns share it.</summary>
    private List<double> ColumnWidths(Grid grid)
    {
        const double WidestText = 130;
        var widths = grid
            .Columns.Select(
                (column, index) =>
                    column.Wraps
                        ? LeastWrappingWidth
                        : 2 * Padding
                            + Math.Min(
                                WidestText,
                                grid.Rows.Select(row => type.Width(row[index], Cell))
                                    .Append(type.Width(grid.Total?[index] ?? "", Cell with { IsBold = true }))
                                    .Append(type.Width(column.Title, ColumnTitle))
                                    .Max()
                            )
            )
            .ToList();
        var sum = widths.Sum();
        return grid.Columns.Any(column => column.Wraps) && sum < Width
            ? [.. widths.Zip(grid.Columns, (width, column) => column.Wraps ? width + Width - sum : width)]
            : widths.ConvertAll(width => width * Width / sum);
    }
}
