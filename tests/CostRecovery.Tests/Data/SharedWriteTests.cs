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
        async Task<string?> EnterAsync(string id, string key)
        {
            var form = Site.Form("clerk", $"id={id}", "date=2002-06-01", "book=emissions", "sc=A", "amount=1");
            var entered = await new FormDesk(opened).EnterAsync(
                Tables.Receipts,
                form with
                {
                    Key = key,
                    IsAttended = false,
                }
            );
            return entered.Id;
        }

        var ids = Task.WhenAll(
            EnterAsync(id: "R", key: "a"),
            EnterAsync(id: "R", key: "b"),
            EnterAsync(id: "", key: "c"),
            EnterAsync(id: "", key: "c"),
            EnterAsync(id: "", key: "d")
        );
        allWait.Set();
        await first;

        Assert.Equal(["R", "R", "REC-000002", "REC-000002", "REC-000003"], (await ids).AsEnumerable());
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
        Change Try(Change change, int number)
        {
            allWait.Wait();
            change.Log("try", $"{number}");
            if (number == refused)
            {
                throw new RefusedException("No.");
            }

            return change;
        }

        var numbers = Enumerable.Range(1, 120).ToList();
        var writes = numbers.ConvertAll(number => books.WriteSharedAsync("clerk", change => Try(change, number)));
        allWait.Set();
        var errors = await Task.WhenAll(writes.Select(write => Record.ExceptionAsync(() => write).AsTask()));

        Assert.Equal(
            numbers.Select(number => number == refused ? "No." : null),
            errors.Select(error => error?.Message)
        );
        var logged = books.Read(db => db.Actions.Select(action => action.Subject).ToList());
        Assert.Equal(numbers.Except([refused]).Select(number => $"{number}").Order(), logged.Order());
        var changes = await Task.WhenAll(writes.Where(write => write.IsCompletedSuccessfully));
        Assert.Equal(transactions, changes.Distinct().Count());
    }
}
