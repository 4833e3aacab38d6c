namespace CostRecovery.BackOffice.Importing;

/// <summary>One row's texts, read column by column. A bad value is noted and reading goes on, so that every fault of the row is listed.</summary>
internal sealed class Cells(Sheet sheet, ImportCall call)
{
    private const int LongestQuoted = 40;

    private readonly Dictionary<string, int> positions = sheet.Header.Index().DistinctBy(column => column.Item).ToDictionary(column => column.Item, column => column.Index);
    private readonly Dictionary<Register, HashSet<string>> registers = [];
    private SheetRow row = new(0, []);

    public bool IsFaulty { get; private set; }

    public void MoveTo(SheetRow next)
    {
        row = next;
        IsFaulty = false;
    }

    /// <summary>After a fault the value is a placeholder, and the row is thrown away.</summary>
    public T Get<T>(Column<T> column)
    {
        var text = positions.TryGetValue(column.Name, out var position) && position < row.Texts.Count ? row.Texts[position] : "";
        if (text.Length == 0)
        {
            Require(column.IsOptional, column, "is blank, and a value is needed");
            return column.Blank!;
        }

        try
        {
            return column.Parse(column.RefersTo is { } register ? Known(register, text) : text);
        }
        catch (FormatException error)
        {
            Require(false, column, $"{Quote(text)} {error.Message}");
            return default!;
        }
    }

    public void Require(bool holds, Column column, string cause)
    {
        if (!holds)
        {
            IsFaulty = true;
            call.Problems.Add(new Problem(sheet.Name, row.Number, column.Name, cause));
        }
    }

    /// <summary>Short, and without the control characters that could drive a terminal.</summary>
    public static string Quote(string text) =>
        $"'{string.Concat(text.Take(LongestQuoted).Select(letter => char.IsControl(letter) ? ' ' : letter))}{(text.Length > LongestQuoted ? "…" : "")}'";

    /// <summary>Gives the register's own string, so that a million rows share a hundred ids.</summary>
    private string Known(Register register, string id)
    {
        if (!registers.TryGetValue(register, out var ids))
        {
            var db = call.Change.Db;
            registers[register] = ids = [.. register == Register.Coordinators ? db.Coordinators.Select(sc => sc.Id) : db.Resources.Select(unit => unit.Id)];
        }

        return ids.TryGetValue(id, out var known)
            ? known
            : throw new FormatException($"is an unknown {(register == Register.Coordinators ? "SC" : "unit")}: it is not in the {register.Code()} table");
    }
}
