using CostRecovery.BackOffice.Features.Banking.Formats;

namespace CostRecovery.BackOffice.Workflows.Importing;

/// <summary>The lists from which each of our columns gets its source and its unit.</summary>
internal sealed class ColumnLists(SampleReading reading)
{
    private const string FromFile = "A column of the file";
    private const string ForEveryRow = "The same in every row";
    private const string Wide = "A wide sheet";
    private const int LongestExample = 25;

    /// <summary>By the books' own unit. Where a gap is, the gas's heat content is typed.</summary>
    private static readonly Dictionary<string, string[]> OtherUnits = new()
    {
        ["MWh"] = ["kWh", "GWh", "Wh", "average MW", "average kW"],
        ["MW"] = ["kW", "GW"],
        ["MMBtu"] = ["therms", "Dth", $"{LayoutEntries.Gap} MMBtu"],
        ["$/MMBtu"] = ["$/therm", "cents/therm", "$/Dth", $"$/{LayoutEntries.Gap} MMBtu"],
        ["$/MWh"] = ["$/kWh", "cents/kWh"],
        ["$/lb"] = ["$/ton"],
        ["Btu/kWh"] = ["MMBtu/MWh"],
        ["$"] = ["thousands of dollars", "millions of dollars", "cents"],
    };

    private Layout Layout => reading.Layout;

    public static string WithExample(SampleColumn source) =>
        source.Values is [var first, ..]
            ? $"{source.Label} · {(first.Length > LongestExample ? $"{first[..LongestExample]}…" : first)}"
            : source.Label;

    public static Pick CodePick(Remedy choice, (string Id, string Name) code) =>
        code.Name.Length > 0
            ? new Pick(choice.Posted(), $"{code.Id} · {code.Name}")
            : new Pick(choice.Posted(), code.Id) { IsCode = true };

    public ColumnPicks For(Column column) => new(column, SourcesOf(column), UnitsOf(column));

    /// <summary>For a bank's download, which seldom says whose it is.</summary>
    public PickList Account()
    {
        var list = SourcesOf(DownloadColumns.ForBook);
        var books = list.Picks.Skip(1).Select(pick => pick with { Group = "" });
        return list with { Label = "Whose account it is", Picks = [new("", "As its account number says"), .. books] };
    }

    private PickList SourcesOf(Column column)
    {
        List<Pick> picks = [NoSource(column), .. FileColumns(column), .. WideSheet(column), .. Constants(column)];
        var list = new PickList(column.Name, column.Name, picks, Chosen: picks[0].Value);
        if (Layout.Constants.TryGetValue(column.Name, out var constant))
        {
            var listed = Remedy.For("with", column.Name, constant).Posted();
            var found = picks.Find(pick => pick.Value.Equals(listed, StringComparison.OrdinalIgnoreCase));
            var chosen = found ?? picks.Find(pick => pick.NeedsTyping) ?? picks[0];
            return list with { Chosen = chosen.Value, Typed = chosen.NeedsTyping ? constant : "" };
        }

        if (Layout.Unpivot == column.Name)
        {
            return list with { Chosen = new Remedy("unpivot", column.Name).Posted() };
        }

        return reading.SourceOf(column) is { } source ? list with { Chosen = Mapped(column, source) } : list;
    }

    /// <summary>A header that is read by its name would go on being read, so choosing none ignores it.</summary>
    private Pick NoSource(Column column)
    {
        var value = reading.SourceOf(column) is { Title.Length: > 0 } source
            ? new Remedy("ignore", source.Title).Posted()
            : "";
        var isInCells = Layout.Unpivot is not null && reading.Missing.SequenceEqual([column]);
        var text = column switch
        {
            _ when reading.IsInTimestamp(column) => "From the timestamp",
            _ when isInCells => "The cells of the wide sheet",
            { IsOptional: true } => "Not in the file",
            _ => "Choose…",
        };
        return new Pick(value, text);
    }

    private IEnumerable<Pick> FileColumns(Column column) =>
        from source in reading.Sample.Columns
        where source.Title.Length > 0 || source.Values.Count > 0
        where reading.Table is Table || !DownloadColumns.OfWholeFile.Contains(column)
        select new Pick(Mapped(column, source), WithExample(source)) { Group = FromFile };

    private IEnumerable<Pick> WideSheet(Column column)
    {
        if (reading.Table is not Table table)
        {
            yield break;
        }

        var across = new Remedy("unpivot", column.Name);
        if (table.Key.Contains(column) && column.Name != "id" || Layout.Unpivot == column.Name)
        {
            yield return new Pick(across.Posted(), across.InWords()) { Group = Wide };
        }
        else if (column is { IsOptional: false, Kind: ValueKind.Money or ValueKind.Number } && Layout.Unpivot is null)
        {
            // The cells are the one column that has no other source.
            yield return new Pick("cells=", "The cells of the wide sheet") { Group = Wide };
        }
    }

    private IEnumerable<Pick> Constants(Column column)
    {
        var codes = reading.Codes.Of(column);
        var typed = LayoutEntries.NeedsTyping + Remedy.For("with", column.Name, LayoutEntries.Gap).Posted();
        IEnumerable<Pick> picks =
            codes.Count > 0
                ? codes.Select(code => CodePick(Remedy.For("with", column.Name, code.Id), code))
                : [new Pick(typed, "A value that I enter")];
        return picks.Select(pick => pick with { Group = ForEveryRow });
    }

    private PickList? UnitsOf(Column column)
    {
        if (reading.Table.UnitOf(column) is not { } own || (column.IsOptional && !reading.IsGiven(column)))
        {
            return null;
        }

        var current = Layout.Units.GetValueOrDefault(column.Name);
        var units = OtherUnits.GetValueOrDefault(own, []).Prepend(own).Append(current).OfType<string>().Distinct();
        List<Pick> picks =
        [
            new("", $"As the file says, or else {own}"),
            .. units.Select(unit => UnitPick(column, unit)),
        ];
        var chosen = current is null ? "" : UnitPick(column, current).Value;
        return new PickList($"unit-{column.Name}", "Unit", picks, chosen) { TypedLabel = "MMBtu in one Mcf" };
    }

    private static Pick UnitPick(Column column, string unit)
    {
        var posted = Remedy.For("unit", column.Name, unit).Posted();
        return unit.Contains(LayoutEntries.Gap, StringComparison.Ordinal)
            ? new Pick(LayoutEntries.NeedsTyping + posted, unit.Replace($"{LayoutEntries.Gap} MMBtu", "Mcf"))
            : new Pick(posted, unit);
    }

    private static string Mapped(Column column, SampleColumn source) =>
        Remedy.For("map", column.Name, source.Source).Posted();
}
