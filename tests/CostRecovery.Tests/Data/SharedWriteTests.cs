using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.Data;

namespace CostRecovery.Tests.Data;

public class SharedWriteTests
{
    [Fact]
    public async Task A_receipt_meets_the_keys_and_ids_of_those_before_it_in_its_transaction()
    {
        using var office = TestOffice.Plain();
        var opened = office.Open();
        using var allWait = new ManualResetEventSlim();
        var first = opened.Books.WriteSharedAsync("clerk", _ => allWait.Wait(Timeout.Infinite));
        var sent = new (string Id, string Key)[] { ("R", "a"), ("R", "b"), ("", "c"), ("", "c"), ("", "d") }
            .Select(each =>
                new FormDesk(opened).EnterAsync(
                    Tables.Receipts,
                    Site.Form("clerk", $"id={each.Id}", "date=2002-06-01", "book=emissions", "sc=A", "amount=1") with
                    {
                        Key = each.Key,
                        IsAttended = false,
                    }
                )
            )
            .ToList();
        allWait.Set();
        await first;

        Assert.Equal(
            ["R", "R", "REC-000002", "REC-000002", "REC-000003"],
            (await Task.WhenAll(sent)).Select(entered => entered.Id)
        );
        Assert.Contains("The books verify: 3 entries", office.Do("verify"));
    }

    [Theory]
    [InlineData(0, 3)]
    [InlineData(60, 1 + 9 + 2)]
    public async Task Changes_that_wait_together_share_transactions_and_a_refusal_is_one_changes_alone(
        int refused,
        int transactions
    )
    {
        using var office = new TestOffice();
        var books = office.Open().Books;
        using var allWait = new ManualResetEventSlim();
        var writes = Enumerable
            .Range(1, 120)
            .Select(number => books.WriteSharedAsync("clerk", change =>
                {
                    allWait.Wait();
                    change.Log("try", $"{number}");
                    return number == refused ? throw new RefusedException("No.") : change;
                }))
            .ToList();
        allWait.Set();
        var errors = await Task.WhenAll(writes.Select(write => Record.ExceptionAsync(() => write).AsTask()));

        Assert.Equal(
            Enumerable.Range(1, 120).Select(number => number == refused ? "No." : null),
            errors.Select(error => error?.Message)
        );
        Assert.Equal(
            Enumerable.Range(1, 120).Except([refused]).Select(number => $"{number}").Order(),
            books.Read(db => db.Actions.Select(action => action.Subject).ToList()).Order()
        );
        Assert.Equal(
            transactions,
            (await Task.WhenAll(writes.Where(write => write.IsCompletedSuccessfully))).Distinct<Change>().Count()
        );
    }
}
