namespace CostRecovery.BackOffice.Workflows.Importing;

/// <summary>Finds the tables in a file: one in a text file, and one in each sheet of a workbook.</summary>
internal sealed class FileSheets(TableFile file, Layout layout, Actor? sender)
{
    private const int FewestKnownColumns = 2;

    /// <summary>None, with problems noted, if the file cannot be read.</summary>
    public List<IncomingSheet> Find(ProblemList problems, List<string> notes)
    {
        try
        {
            var found = Recognize(notes);
            var sha256 = found.Count > 0 ? file.Sha256() : "";
            return found.ConvertAll(each => ToLoad(each, sha256));
        }
        catch (BadInputException bad) when (file.MayBeNoTable && file.Form != FileForm.Workbook)
        {
            // A text may be anybody's note, but a spreadsheet was likely meant to be read.
            if (!file.Name.EndsWith(".txt", StringComparison.OrdinalIgnoreCase))
            {
                notes.Add($"Left out: {bad.Problems[0]}.");
            }

            return [];
        }
        catch (BadInputException bad)
        {
            problems.AddRange(bad.Problems);
            return [];
        }
    }

    private IncomingSheet ToLoad(RecognizedGrid found, string sha256)
    {
        var (grid, table, header) = found;
        var reading = grid.SheetName is null ? layout.Reading : $"[{grid.SheetName}] {layout.Reading}";
        return new IncomingSheet(table, grid.Name, sha256, reading.Trim(), call =>
            new SheetBuilder(grid, header, table, call).Build()
        )
        {
            File = file,
        };
    }

    private List<RecognizedGrid> Recognize(List<string> notes)
    {
        var grids = OpenGrids();
        var chosen = grids.FindAll(IsChosen);
        var found = chosen
            .Select(grid => new TableRecognition(grid, layout, sender).Find())
            .OfType<RecognizedGrid>()
            .ToList();

        // With --as, a workbook's other sheets would all be taken for that table.
        if (chosen.Count > 1 || file.MayBeNoTable)
        {
            found = found.FindAll(ResemblesItsTable);
        }

        if (found.Count == 0 && !file.MayBeNoTable)
        {
            throw file.Refusal(WhyNoTable(grids, chosen));
        }

        var unrecognized = chosen.Except(found.Select(each => each.Grid));
        foreach (var grid in unrecognized.Where(grid => grid.SheetName is not null))
        {
            notes.Add($"{grid.Name} is not read, since neither its name nor its header is a table's.");
        }

        foreach (var grid in grids.Where(grid => grid.IsHidden && layout.SheetName is null))
        {
            notes.Add($"{grid.Name} is hidden, and is not read. --sheet reads it.");
        }

        return found;
    }

    private List<Grid> OpenGrids() =>
        file.Form switch
        {
            FileForm.Text => [TextGrid.Open(file, layout, Tables.All)],
            FileForm.Workbook => WorkbookGrids.Open(file),
            _ => throw file.Refusal(
                "this kind of file is not read, nor is a workbook that has a password. Save it as xlsx or CSV"
            ),
        };

    private bool IsChosen(Grid grid)
    {
        if (grid.SheetName is not { } name)
        {
            return true;
        }

        var isWanted = layout.SheetName is { } asked
            ? Spelling.Key(asked) == Spelling.Key(name)
            : !grid.IsHidden && name != Templates.AboutSheet;
        return isWanted && grid.Rows.Any();
    }

    private bool ResemblesItsTable(RecognizedGrid found)
    {
        if (Tables.Named(found.Grid.Titles[0]) is not null)
        {
            return true;
        }

        var names = Headers.Names(found.Header, found.Table, layout);
        return names.Count(name => name.Length > 0 && !Headers.IsUnknown(name)) >= FewestKnownColumns;
    }

    private string WhyNoTable(List<Grid> grids, List<Grid> chosen)
    {
        if (layout.SheetName is { } asked && chosen.Count == 0)
        {
            var sheets = string.Join(", ", grids.Select(grid => grid.SheetName));
            return $"it has no sheet {Spelling.Quote(asked)} with rows. Its sheets are {sheets}";
        }

        if (!chosen.Exists(grid => grid.Rows.Any()))
        {
            return "the file is empty: it needs a header row";
        }

        var writable = Tables.All.Where(table => sender is null || table.IsEnteredBy(sender));
        var names = string.Join(", ", writable.Select(table => table.Name));
        var remedy = sender is null ? "give --as" : "choose what to read it as";
        return "neither the file's name nor its header says which table this is. "
            + $"Name it, or {remedy}, one of: {names}";
    }
}
