namespace CostRecovery.BackOffice.Importing;

/// <summary>One row's texts, read column by column. A bad value is noted and reading goes on, so that every fault of the row is listed.</summary>
internal sealed class Cells(Sheet sheet, ImportCall call)
{
    private const int LongestQuoted = 40;

    private readonly Dictionary<string, int> positions = sheet.Header.Index().DistinctBy(column => column.Item).ToDictionary(column => column.Item, column => column.Index);
    private readonly Dictionary<Register, Func<string, string>> registers = [];
    private readonly Lazy<List<Opening>> openings = new(() => [.. call.Change.Db.Openings]);
    private SheetRow row = new(0, []);

    public bool IsFaulty { get; private set; }

    public bool IsFromOutside => call.Holdings is not null;

    /// <summary>Today, for what comes by page or API. The command line also loads history, which has no today.</summary>
    public LocalDate? SendersDay { get; } = call.Options.Sender is null ? null : call.Change.Now.PacificDate();

    public Units Units => field ??= new Units(call.Change.Db.Resources);

    public Opening? OpeningOf(Book book) => openings.Value.Find(opening => opening.Book == book);

    public void MoveTo(SheetRow next)
    {
        row = next;
        IsFaulty = false;
    }

    /// <summary>After a fault the value is a placeholder, and the row is thrown away.</summary>
    public T Get<T>(Column<T> column)
    {
        var text = positions.TryGetValue(column.Name, out var position) && position < row.Texts.Count ? row.Texts[position] : "";
        try
        {
            return column.Read(text, column.RefersTo is { } register ? LookUp(register) : null);
        }
        catch (FormatException error)
        {
            Require(false, column, error.Message);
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

    public void RequireHour(LocalDate date, int hour, Column column)
    {
        if (!date.HasHour(hour))
        {
            Require(false, column, $"{date.Iso()} has no hour {hour}: the spring clock change skips hour 3, and only the autumn one has an hour 25");
        }
    }

    /// <summary>Short, and without the control characters that could drive a terminal.</summary>
    public static string Quote(string text) =>
        $"'{string.Concat(text.Take(LongestQuoted).Select(letter => char.IsControl(letter) ? ' ' : letter))}{(text.Length > LongestQuoted ? "…" : "")}'";

    /// <summary>Gives the register's own string, so that a million rows share a hundred ids.</summary>
    private Func<string, string> LookUp(Register register) => registers.TryGetValue(register, out var lookUp) ? lookUp : registers[register] = Load(register);

    private Func<string, string> Load(Register register)
    {
        var db = call.Change.Db;
        (HashSet<string> Ids, string Cause) known = (register, call.Holdings) switch
        {
            (Register.Coordinators, _) => ([.. db.Coordinators.Select(sc => sc.Id)], "is an unknown SC: it is not in the coordinators table"),
            (_, { } holdings) => ([.. holdings.EverHeld.Select(unit => unit.Id)], "is not one of your units"),
            _ => ([.. db.Resources.Select(unit => unit.Id)], "is an unknown unit: it is not in the resources table"),
        };
        return id => known.Ids.TryGetValue(id, out var same) ? same : throw new FormatException(known.Cause);
    }
}
