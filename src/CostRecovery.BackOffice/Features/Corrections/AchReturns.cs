using CostRecovery.BackOffice.Banking.Formats;
using CostRecovery.BackOffice.Mending;

namespace CostRecovery.BackOffice.Features.Corrections;

/// <summary>Turns a NACHA return file into proposals to return its payments. The file itself holds account numbers, and is not kept.</summary>
internal static class AchReturns
{
    public static List<string> Propose(Office office, Change change, string file, IReadOnlyList<AchReturn> returns)
    {
        var (db, problems, lines) = (change.Db, new ProblemList(), new List<string>());
        foreach (
            var each in returns.Count > 0
                ? returns
                : throw BankFile.Refusal(
                    file,
                    null,
                    "this NACHA file holds no return: no entry has an addenda record of type 99 or 98"
                )
        )
        {
            if (
                db.Table<Transfer>()
                    .SingleOrDefault(transfer => transfer.Format == PaymentFormat.Nacha && transfer.Trace == each.Trace)
                is not { } sent
            )
            {
                problems.Add(
                    BankFile.Flaw(
                        file,
                        each.Line,
                        $"no payment file of ours has the trace number {Spelling.Quote(each.Trace)}. If the bank gave it another, propose the return by hand"
                    )
                );
            }
            else if (each.IsNotice)
            {
                lines.Add(
                    $"The bank asks for a change ({each.Code}) to the details {sent.Account}, by which {sent.Reference} was paid. Confirm them with the payee."
                );
            }
            else if (each.Amount != sent.Amount)
            {
                problems.Add(
                    BankFile.Flaw(file, each.Line, $"it returns {each.Amount}, but {sent.Reference} paid {sent.Amount}")
                );
            }
            else if (
                ProposedCorrections
                    .Standing(db)
                    .SingleOrDefault(proposal =>
                        proposal.Kind == MendKind.ReturnPayment && proposal.Subject == sent.Reference
                    ) is
                { } known
            )
            {
                lines.Add($"The return of {sent.Reference} is {known.Number} already.");
            }
            else
            {
                var proposal = MendDesk.Propose(
                    office,
                    change,
                    new MendRequest(
                        MendKind.ReturnPayment,
                        sent.Reference,
                        $"Returned by the bank ({each.Reason}), in {Path.GetFileName(file)}"
                    )
                );
                lines.Add(
                    $"{proposal.Number} proposes the return of {sent.Reference}, for {sent.Amount} ({each.Reason}). It awaits approval."
                );
            }
        }

        problems.ThrowIfAny();
        return lines;
    }
}
