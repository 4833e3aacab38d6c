using CostRecovery.BackOffice.Importing;

namespace CostRecovery.Tests.Mistakes;

/// <summary>One row of an input table. As a text it is what <see cref="TestOffice.Write"/> takes.</summary>
internal sealed record Row(Table Table, string Header, string Line)
{
    public string Id => this["id"];

    public string Key => string.Join(' ', Table.Key.Select(column => this[column.Name]));

    public IEnumerable<Column> FilledColumns => Table.Columns.Where(column => this[column.Name] != "");

    /// <summary>Blank for a column that the row leaves out.</summary>
    public string this[string column]
    {
        get
        {
            var index = Array.IndexOf(Header.Split(','), column);
            return index < 0 ? "" : Line.Split(',')[index];
        }
    }

    /// <summary>Reads tables with blank lines between. Each is "name:header" and its lines.</summary>
    public static IEnumerable<Row> Parse(string tables) =>
        from table in tables.Split("\n\n")
        let lines = table.Split('\n')
        let head = lines[0].Split(':')
        from line in lines.Skip(1)
        select new Row(Tables.Parse(head[0]), head[1], line);

    public Row With(string column, string value)
    {
        var index = Array.IndexOf(Header.Split(','), column);
        if (index < 0)
        {
            return new Row(Table, $"{Header},{column}", $"{Line},{value}");
        }

        var values = Line.Split(',');
        values[index] = value;
        return this with { Line = string.Join(',', values) };
    }

    public Row UnderNewId() => With("id", $"{Id}-B");

    public override string ToString() => $"{Table.Name}:{Header}\n{Line}";
}
