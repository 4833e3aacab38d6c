using System.CommandLine;
using CostRecovery.BackOffice.Verifying;

namespace CostRecovery.App.Commands;

internal static class VerifyCommand
{
    public static Verb Create()
    {
        var heads = Options.Many(
            "--head",
            "BOOK:LENGTH:HASH",
            Seal.Parse,
            "A journal seal from a statement, through which the chain must still pass"
        );
        var restore = new Option<bool>("--restore-anchors")
        {
            Description = "Writes a lost anchor file anew, if nothing else is wrong",
        };
        return new Verb(
            "verify",
            "Recomputes the hash chains, the balances and the invariants.",
            "verify",
            heads,
            restore
        ).Does(call =>
        {
            var result = new Verifier(call.Office).Verify(call.Get(heads) ?? [], call.Get(restore), call);
            call.Say(result.Notes);
            result.ThrowIfFaulty();
            Print(call, result.Heads, "The books verify");
        });
    }

    public static void Print(Call call, IReadOnlyList<(Book Book, ChainHead Head)> heads, string outcome) =>
        call.Out.WriteLine(
            string.Join(
                '\n',
                heads
                    .Select(book => book.Head.SealOf(book.Book))
                    .Append($"{outcome}: {heads.Sum(book => book.Head.Length)} entries.")
            )
        );
}
