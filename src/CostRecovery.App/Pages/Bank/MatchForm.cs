using CostRecovery.App.Web;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.App.Pages.Bank;

/// <summary>One thing that a clerk can tick as a part of a bank entry.</summary>
internal sealed record MatchRow(string Group, string TargetName, MatchChoice Choice, FieldView Amount)
{
    public bool IsChosen { get; init; }

    public string Target => Choice.Part.Target;

    public RecordLine Line => RecordLine.Of(Choice);
}

/// <summary>
/// The rows of the form that matches an entry: those ticked so far, those that a search finds, and those that are
/// always there. A ticked row keeps its number, and so its amount and its mistakes, through any search.
/// </summary>
internal sealed class MatchForm
{
    private const int MostRows = 80;
    private const int MostFound = 6;

    private readonly OfficePage page;
    private readonly List<MatchRow> rows = [];
    private readonly Queue<int> freeNumbers;

    public MatchForm(OfficePage page, EntryFile entry, string query)
    {
        this.page = page;
        freeNumbers = new(Numbers.Except(Ticked(page.Texts)));
        AddTicked(entry);

        var found = entry.Search(query).Where(IsNotShown).ToList();
        Add(query.Length == 0 ? "The likeliest open items" : "Found", found.Take(MostFound));
        Add("Or", entry.GeneralChoices.Where(IsNotShown));
        FoundCount = found.Count switch
        {
            0 => "No other open item fits.",
            > MostFound => $"These are the likeliest {MostFound} of {found.Count:N0}.",
            _ => $"Found {Sentence.Count(found.Count, "open item")}.",
        };
    }

    public IReadOnlyList<MatchRow> Rows => rows;

    public string FoundCount { get; }

    private static IEnumerable<int> Numbers => Enumerable.Range(1, MostRows);

    public static void Tick(Dictionary<string, string> texts, IEnumerable<Part> parts)
    {
        foreach (var (number, part) in Numbers.Zip(parts))
        {
            texts[TargetColumn(number).Name] = part.Target;
            texts[AmountColumn(number).Name] = $"{part.Amount}";
        }
    }

    public static List<Part> Read(Dictionary<string, string> texts)
    {
        var typed = new TypedValues(texts);
        var parts = new List<Part>();
        foreach (var number in Ticked(texts))
        {
            var amount = typed.Get(AmountColumn(number));
            if (typed.Get(TargetColumn(number)) is { } target)
            {
                parts.Add(target with { Amount = amount });
            }
        }

        typed.ThrowIfWrong();
        return parts;
    }

    private static IEnumerable<int> Ticked(Dictionary<string, string> texts) =>
        Numbers.Where(number => texts.GetValueOrDefault(TargetColumn(number).Name, "").Length > 0);

    private static Column<Part?> TargetColumn(int number) =>
        Columns.Defaulted<Part?>($"part_{number}", MatchDesk.ParsePart, blank: null, help: "");

    private static Column<Money?> AmountColumn(int number) =>
        Columns.Optional($"amount_{number}", Values.Amount, help: "");

    private bool IsNotShown(MatchChoice choice) => !rows.Exists(row => row.Target == choice.Part.Target);

    /// <summary>What someone else has matched meanwhile is no longer a choice, and drops out.</summary>
    private void AddTicked(EntryFile entry)
    {
        foreach (var number in Ticked(page.Texts))
        {
            var target = page.Texts[TargetColumn(number).Name];
            if (entry.Candidates.FirstOrDefault(each => each.Part.Target == target) is { } choice)
            {
                rows.Add(
                    new MatchRow("Ticked", TargetColumn(number).Name, choice, AmountField(number)) { IsChosen = true }
                );
            }
        }
    }

    private void Add(string group, IEnumerable<MatchChoice> choices)
    {
        foreach (var choice in choices.Take(freeNumbers.Count).ToList())
        {
            var number = freeNumbers.Dequeue();
            rows.Add(new MatchRow(group, TargetColumn(number).Name, choice, AmountField(number) with { Value = "" }));
        }
    }

    private FieldView AmountField(int number) => page.Field(AmountColumn(number), "Amount");
}
