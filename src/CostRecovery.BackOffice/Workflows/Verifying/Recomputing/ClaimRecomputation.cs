using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Verifying;
using CostRecovery.Data.Storage;

namespace CostRecovery.BackOffice.Workflows.Verifying;

/// <summary>
/// Judges each decided claim again. What a person decided is an input: the day, a rejection, a withdrawal, or a lower
/// amount. What the rules gave before that is compared.
/// </summary>
internal sealed class ClaimRecomputation(BooksContext db, Timeline timeline, BookFindings findings)
{
    private readonly Book book = timeline.Book;

    public void Run()
    {
        var decided = db.InBook<Judgement>(book).ToDictionary(claim => claim.Claim);
        var carriedOver = db.InBook<OpeningClaim>(book);
        foreach (var claim in carriedOver)
        {
            var stored = decided.Remove(claim.Id, out var judgement) ? Figures.Of(judgement) : new Figures();
            findings.Add(Figures.Compare($"claim {claim.Id}", stored, Figures.Of(claim.Judgement())));
        }

        if (carriedOver.Count > 0)
        {
            findings.Note($"the earlier office's claims are taken as they were loaded: {carriedOver.Count}");
        }

        findings.Count(Recomputed.Claim, decided.Count);
        Batches(decided.Values).ForEach(Check);
    }

    private static Source SourceOf(Judgement claim) => new(SourceKind.Claim, claim.Claim);

    /// <summary>The claims that were decided together, and so are judged together.</summary>
    private List<List<Judgement>> Batches(IEnumerable<Judgement> claims)
    {
        var batches = new List<List<Judgement>>();
        Place? expected = null;
        foreach (var claim in claims.OrderBy(claim => timeline.EntryOf(SourceOf(claim))?.Number))
        {
            var entry = timeline.EntryOf(SourceOf(claim));
            if (entry is null || entry != expected)
            {
                batches.Add([]);
            }

            batches[^1].Add(claim);
            expected = entry is null ? null : entry with { Number = entry.Number + 1 };
        }

        return batches;
    }

    private void Check(List<Judgement> batch)
    {
        var moments = timeline.Before(SourceOf(batch[0]));
        var judged = new Dictionary<(long, long), Dictionary<string, Judgement>>();
        IEnumerable<string> CompareAt(Moment moment, Judgement stored)
        {
            var key = (moment.NextEntry, moment.InputsVersion);
            if (!judged.TryGetValue(key, out var open))
            {
                open = moment.Read(db, () => db.JudgeAsSent(book)).ToDictionary(claim => claim.Claim);
                judged[key] = open;
            }

            var recomputed = open.GetValueOrDefault(stored.Claim);
            var differences = Compare(stored, recomputed).ToList();
            return differences.Count > 0 && StandsByEarlierRule(stored, recomputed, moment) ? [] : differences;
        }

        var sharingCost = batch
            .CountBy(claim => claim.DuplicateKey, DuplicateKeys.SameCost)
            .Where(cost => cost.Value > 1)
            .ToDictionary(DuplicateKeys.SameCost);
        var likeliest = moments.Take(1).ToList();
        foreach (var claim in batch)
        {
            // A duplicate may have waited for the decision on a claim before it in the batch.
            var own = sharingCost.ContainsKey(claim.DuplicateKey) ? timeline.Before(SourceOf(claim)) : [];
            var all = likeliest.Concat(moments.Skip(1)).Concat(own);
            findings.Check($"claim {claim.Claim}", all, moment => CompareAt(moment, claim));
        }
    }

    /// <summary>The first releases took a statement's reference in other spacing for another statement.</summary>
    private bool StandsByEarlierRule(Judgement stored, Judgement? recomputed, Moment moment)
    {
        if (recomputed is not { Rejection: Rejection.Duplicate })
        {
            return false;
        }

        var byEarlierRule = moment.Read(db, () => db.JudgeAsSent(book, DuplicateKeys.SameSpelling));
        var stands = !Compare(stored, byEarlierRule.Single(claim => claim.Claim == stored.Claim)).Any();
        if (stands)
        {
            findings.Note(
                $"claim {stored.Claim} was decided while spacing still told statements apart. "
                    + $"Today it would be a duplicate, since {recomputed.Why}"
            );
        }

        return stands;
    }

    private static IEnumerable<string> Compare(Judgement stored, Judgement? judged)
    {
        var record = $"claim {stored.Claim}";
        if (judged is null)
        {
            return [$"{record} was decided, but had not been submitted"];
        }

        var day = stored.Verified!.Value;
        var recomputed = stored.Rejection switch
        {
            Rejection.ByClerk => judged.RejectedOn(day, reason: ""),
            Rejection.Withdrawn => judged.WithdrawnOn(day),
            _ when stored.Reduction() is not null && judged.MayBeVerifiedFor(stored.Payable) => judged.VerifiedFor(
                day,
                stored.Payable,
                reason: ""
            ),
            _ => judged,
        };
        return Figures.Compare(record, Figures.Of(stored), Figures.Of(recomputed));
    }
}
