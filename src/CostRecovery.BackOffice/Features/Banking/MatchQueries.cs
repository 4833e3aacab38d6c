using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Features.Ledger;

namespace CostRecovery.BackOffice.Features.Banking;

/// <summary>A bank entry beside what it is proposed to be.</summary>
/// <param name="Named">The SCs whose names are in the bank's text.</param>
public sealed record EntryToMatch(
    EntryStanding Standing,
    IReadOnlyList<Coordinator> Named,
    IReadOnlyList<MatchChoice> Proposed
)
{
    public BankEntry Entry => Standing.Entry;

    public bool IsSure => Standing.Proposal is { Parts.Count: > 0, Certainty: Certainty.Sure };
}

/// <summary>What the bank's statements have left to do.</summary>
/// <param name="Entries">How many entries they have in all.</param>
public sealed record MatchingWork(int Entries, IReadOnlyList<EntryToMatch> Open, IReadOnlyList<Held> Restricted);

/// <summary>Reads the entries that are still to match.</summary>
public sealed class MatchQueries(Office office)
{
    public MatchingWork Work() =>
        office.Books.Read(db =>
        {
            var all = new List<EntryStanding>();
            var open = new List<EntryToMatch>();
            foreach (var book in db.BankEntries.Select(entry => entry.Book).Distinct().ToList().Order())
            {
                var cashBook = db.CashBook(book);
                var choices = new MatchChoices(db, cashBook);
                var standings = db.EntryStandings(cashBook);
                all.AddRange(standings);
                open.AddRange(standings.Where(each => each.IsOpen).Select(each => ToMatch(choices, each)));
            }

            return new MatchingWork(all.Count, open, [.. all.SelectMany(each => each.Held)]);
        });

    private static EntryToMatch ToMatch(MatchChoices choices, EntryStanding standing) =>
        new(standing, choices.NamedBy(standing.Entry), choices.Proposed(standing));
}
