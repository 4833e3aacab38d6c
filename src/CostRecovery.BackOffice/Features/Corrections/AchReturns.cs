using CostRecovery.BackOffice.Banking.Formats;
using CostRecovery.BackOffice.Mending;

namespace CostRecovery.BackOffice.Features.Corrections;

/// <summary>
/// Turns a NACHA return file into proposals to return its payments.
/// The file itself holds account numbers, and is not kept.
/// </summary>
internal static class AchReturns
{
    /// <summary>Gives a line for each return, which says what became of it.</summary>
    public static List<string> Propose(Office office, Change change, string file, IReadOnlyList<AchReturn> returns)
    {
        if (returns.Count == 0)
        {
            const string Cause = "this NACHA file holds no return: no entry has an addenda record of type 99 or 98";
            throw BankFile.Refusal(file, null, Cause);
        }

        var problems = new ProblemList();
        var lines = new List<string>();
        foreach (var returned in returns)
        {
            var sent = TransferOf(change.Db, returned.Trace);
            if (sent is null)
            {
                var cause =
                    $"no payment file of ours has the trace number {Spelling.Quote(returned.Trace)}. "
                    + "If the bank gave it another, propose the return by hand";
                problems.Add(BankFile.Flaw(file, returned.Line, cause));
            }
            else if (returned.IsNotice)
            {
                lines.Add(
                    $"The bank asks for a change ({returned.Code}) to the details {sent.Account}, "
                        + $"by which {sent.Reference} was paid. Confirm them with the payee."
                );
            }
            else if (returned.Amount != sent.Amount)
            {
                var cause = $"it returns {returned.Amount}, but {sent.Reference} paid {sent.Amount}";
                problems.Add(BankFile.Flaw(file, returned.Line, cause));
            }
            else
            {
                lines.Add(ProposeOnce(office, change, file, returned, sent));
            }
        }

        problems.ThrowIfAny();
        return lines;
    }

    private static Transfer? TransferOf(BooksContext db, string trace) =>
        db.Table<Transfer>().SingleOrDefault(sent => sent.Format == PaymentFormat.Nacha && sent.Trace == trace);

    private static string ProposeOnce(Office office, Change change, string file, AchReturn returned, Transfer sent)
    {
        var known = ProposedCorrections
            .NotDeclined(change.Db)
            .SingleOrDefault(proposal => proposal.Kind == MendKind.ReturnPayment && proposal.Subject == sent.Reference);
        if (known is not null)
        {
            return $"The return of {sent.Reference} is {known.Number} already.";
        }

        var reason = $"Returned by the bank ({returned.Reason}), in {Path.GetFileName(file)}";
        var request = new MendRequest(MendKind.ReturnPayment, sent.Reference, reason);
        var proposal = CorrectionPosting.Propose(office, change, request);
        return $"{proposal.Number} proposes the return of {sent.Reference}, for {sent.Amount} ({returned.Reason}). "
            + "It awaits approval.";
    }
}
