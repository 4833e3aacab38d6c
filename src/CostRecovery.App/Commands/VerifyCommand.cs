using System.CommandLine;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Verifying;

namespace CostRecovery.App.Commands;

internal static class VerifyCommand
{
    private const int MostListed = 100;

    public static Verb Create()
    {
        var heads = Options.Many("--head", "BOOK:LENGTH:HASH", Seal, "A journal seal from a statement, through which the chain must still pass");
        var restore = new Option<bool>("--restore-anchors") { Description = "Writes a lost anchor file anew, if nothing else is wrong" };
        return new Verb("verify", "Recomputes the hash chains, the balances and the invariants.", "verify", heads, restore).Does(call =>
        {
            var result = new Verifier(call.Office).Verify(call.Get(heads) ?? [], call.Get(restore), call);
            call.Say(result.Notes);
            if (result.Faults.Count > 0)
            {
                throw new RefusedException($"{string.Join('\n', result.Faults.Take(MostListed))}\nThe books do not verify. Faults found: {result.Faults.Count}.");
            }

            call.Out.WriteLine(string.Join('\n', result.Heads.Select(book => $"{book.Book.Code()}:{book.Head}").Append($"The books verify: {result.Heads.Sum(book => book.Head.Length)} entries.")));
        });
    }

    public static (Book, ChainHead) Seal(string text) =>
        text.Split(':', 2) is [var book, var rest] && Anchors.Parse(rest) is { } head ? (Values.Choice<Book>(book), head) : throw new FormatException("is not a book, a length and a hash, with colons between");
}
