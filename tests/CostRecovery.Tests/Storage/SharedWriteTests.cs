using CostRecovery.Data;

namespace CostRecovery.Tests.Storage;

public class SharedWriteTests
{
    [Theory]
    [InlineData(0, 3)]
    [InlineData(60, 1 + 9 + 2)]
    public async Task Changes_that_wait_together_share_transactions_and_a_refusal_is_one_changes_alone(int refused, int transactions)
    {
        using var desk = new Desk();
        var books = desk.Office.Books;
        using var allWait = new ManualResetEventSlim();
        var writes = Enumerable.Range(1, 120).Select(number => books.WriteSharedAsync("clerk", change =>
        {
            allWait.Wait();
            change.Log("try", $"{number}");
            return number == refused ? throw new RefusedException("No.") : change;
        })).ToList();
        allWait.Set();
        var errors = await Task.WhenAll(writes.Select(write => Record.ExceptionAsync(() => write).AsTask()));

        Assert.Equal(Enumerable.Range(1, 120).Select(number => number == refused ? "No." : null), errors.Select(error => error?.Message));
        Assert.Equal(Enumerable.Range(1, 120).Except([refused]).Select(number => $"{number}").Order(), books.Read(db => db.Actions.Select(action => action.Subject).ToList()).Order());
        Assert.Equal(transactions, (await Task.WhenAll(writes.Where(write => write.IsCompletedSuccessfully))).Distinct<Change>().Count());
    }
}
