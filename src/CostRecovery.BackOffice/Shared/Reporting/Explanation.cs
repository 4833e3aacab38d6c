using System.Text;

namespace CostRecovery.BackOffice.Explaining;

/// <summary>What a thing is, and the stored workings of its amounts.</summary>
public sealed record Explanation(
    string Title,
    IReadOnlyList<(string Name, string Value)> Facts,
    IReadOnlyList<(string Title, Workings Workings)> Parts
)
{
    public string AsText()
    {
        var text = new StringBuilder();
        void Line(string line) => text.Append(line.ReplaceLineEndings(" ")).Append('\n');

        Line(Title);
        var width = Facts.Max(fact => fact.Name.Length);
        foreach (var (name, value) in Facts)
        {
            Line($"  {name.PadRight(width)}  {value}");
        }

        foreach (var (title, workings) in Parts)
        {
            Line("");
            Line(title);
            foreach (var step in workings.Steps)
            {
                Line($"  {step.Label}: {step.Result}  [{step.Section}]");
                foreach (var detail in new[] { step.Formula, step.Numbers }.Where(detail => detail.Length > 0))
                {
                    Line($"      {detail}");
                }

                if (step.Table is { } table)
                {
                    var rows = table.Rows.Select(row => new TextRow(row)).ToList();
                    text.Append(TextTable.Draw(table.Columns, rows, isNumeric: index => index > 0, indent: "      "));
                }
            }
        }

        return text.ToString();
    }
}
