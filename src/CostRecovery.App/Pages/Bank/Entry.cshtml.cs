using CostRecovery.App.Web;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Bank;

[Allow(Who.Staff)]
public sealed class EntryPage : OfficePage
{
    private const int MostParts = 60;

    public EntryFile EntryFile => field ??= new MatchDesk(Office).Open(Number);

    /// <summary>Enough for what is typed or proposed, and two more.</summary>
    public int Rows =>
        Math.Min(
            MostParts,
            Math.Max(
                Request.Value("parts", Values.Whole(1, MostParts)) ?? 0,
                2
                    + Enumerable
                        .Range(1, MostParts)
                        .LastOrDefault(row => Texts.GetValueOrDefault(Target(row).Name, "").Length > 0, 1)
            )
        );

    private string Number => Request.Text("number") ?? "";

    public static Column<Part?> Target(int row) =>
        Columns.Defaulted<Part?>($"part_{row}", MatchDesk.ParsePart, null, "");

    public static Column<Money?> Amount(int row) => Columns.Optional($"amount_{row}", Values.Amount, "");

    public void OnGet()
    {
        foreach (var (index, part) in EntryFile.Standing.Proposal?.Parts.Index() ?? [])
        {
            (Texts[Target(index + 1).Name], Texts[Amount(index + 1).Name]) = (part.Target, $"{part.Amount}");
        }
    }

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPostMatch()
    {
        var (typed, parts) = (new TypedValues(Texts), new List<Part>());
        foreach (var row in Enumerable.Range(1, MostParts))
        {
            var (target, amount) = (typed.Get(Target(row)), typed.Get(Amount(row)));
            typed.Require(
                target is not null || amount is null,
                Target(row),
                "is not chosen, although it has an amount"
            );
            parts.AddRange(target is null ? [] : [target with { Amount = amount }]);
        }

        typed.ThrowIfWrong();
        return Done("/bank", new MatchDesk(Office).Match(Number, parts, Submission));
    }

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPostUndo() =>
        Done(
            Links.To(new BankEntryTopic(EntryFile.Standing.Entry.Number)),
            new MatchDesk(Office).Undo(Number, Submission)
        );
}
