using static CostRecovery.BackOffice.Features.Banking.Formats.DownloadColumns;

namespace CostRecovery.BackOffice.Features.Banking.Formats;

/// <summary>A grid that holds a bank's download, with the options that say which column is which.</summary>
internal sealed record DownloadSheet(Grid Grid, SheetRow Header, Layout Layout)
{
    private static readonly string[] AmountColumns = [Amount.Name, MoneyIn.Name, MoneyOut.Name];

    /// <summary>None if no header has a date and an amount, by their usual titles or by --map.</summary>
    public static List<DownloadSheet> FindIn(TableFile file, Layout layout)
    {
        bool IsChosen(Grid grid) =>
            layout.SheetName is { } asked && grid.SheetName is { } name
                ? Spelling.Key(asked) == Spelling.Key(name)
                : !grid.IsHidden;

        List<Grid> grids =
            file.Form == FileForm.Workbook ? WorkbookGrids.Open(file) : [TextGrid.Open(file, layout, [Instance])];
        return [.. grids.Where(IsChosen).Select(grid => FindIn(grid, layout)).OfType<DownloadSheet>()];
    }

    private static DownloadSheet? FindIn(Grid grid, Layout layout)
    {
        var top = grid.Rows.Take(ImportLimits.LinesAboveHeader + 1).ToList();
        var header = top.Find(row => HasDateAndAmount(row, WithUsualTitles(row, layout, directionPlace: -1)));
        if (header is null || IsData(header, layout))
        {
            return null;
        }

        return new DownloadSheet(grid, header, WithUsualTitles(grid, header, layout));
    }

    public static Layout WithUsualTitles(Grid grid, SheetRow header, Layout layout) =>
        WithUsualTitles(header, layout, DirectionPlace(grid, header));

    private static bool HasDateAndAmount(SheetRow row, Layout layout)
    {
        var names = Headers.Names(row, Instance, layout);
        return names.Contains(Date.Name) && names.Intersect(AmountColumns).Any();
    }

    /// <summary>Columns that are mapped by their places would take a first entry for the header, and lose it.</summary>
    private static bool IsData(SheetRow row, Layout layout)
    {
        var names = Headers.Names(row, Instance, layout);
        return names.Zip(row.Texts).Any(each => AmountColumns.Contains(each.First) && NumberText.IsNumber(each.Second));
    }

    /// <summary>Banks call it Type, Details and much else, so it is known by its values. -1 if there is none.</summary>
    private static int DirectionPlace(Grid grid, SheetRow header)
    {
        var rows = grid.Rows.Where(row => row.Number > header.Number && row.Texts.Count >= header.Texts.Count).ToList();
        bool HoldsDirections(int place) =>
            rows.Exists(row => row.Texts[place].Length > 0)
            && rows.TrueForAll(row => row.Texts[place].Length == 0 || SignOf(row.Texts[place]) is not null);

        // A text that happens to be "Deposit" in every row is no direction, nor is it needed as one.
        var textPlace = UsualPlaces(header.Texts).GetValueOrDefault(Text.Name, -1);
        var places = Enumerable.Range(0, header.Texts.Count).Where(HoldsDirections);
        return places.FirstOrDefault(place => place != textPlace || header.Texts[place] == "Details", -1);
    }

    /// <summary>The user's options, laid over what the titles show.</summary>
    private static Layout WithUsualTitles(SheetRow header, Layout layout, int directionPlace)
    {
        var usual = UsualPlaces(header.Texts).Where(each => each.Value != directionPlace).ToDictionary();
        if (directionPlace >= 0)
        {
            usual[Direction.Name] = directionPlace;
        }

        var names = Headers.Names(header, Instance, layout);
        bool IsOpen(string column, int place) =>
            !layout.Map.ContainsKey(column)
            && !layout.Constants.ContainsKey(column)
            && !layout.Map.ContainsKey(names[place])
            && names[place].Length > 0;

        var map = usual.Where(each => IsOpen(each.Key, each.Value)).Select(each => $"{each.Key}=#{each.Value + 1}");
        var options = new Dictionary<string, string>
        {
            ["map"] = string.Join('\n', map),
            ["ignore"] = string.Join('\n', OfWholeFile.Select(column => column.Name)),
        };
        return layout.Over(new Layout(options));
    }
}
