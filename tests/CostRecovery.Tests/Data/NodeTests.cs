using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json.Nodes;
using CostRecovery.App.Accounts;

namespace CostRecovery.Tests.Data;

[Collection(nameof(Site))]
public class NodeTests
{
    private const int Receipts = 120;

    [Fact]
    public async Task Two_nodes_race_for_steps_approvals_and_receipts_while_one_is_killed_and_the_database_crashes()
    {
        using var postgres = new ScratchServer();
        await using var site = await Site.StartAsync(Behind(postgres.Server + ";Password=hush-hush"));
        var office = site.Office;
        await site.AddAsync("clerk");
        await site.AddAsync("finance");
        var token = new ApiTokens(office.Open()).Create(Site.Form("clerk", "purpose=bank"));
        using var doomed = new Node(office, "one");
        using var survivor = new Node(office, "two");
        await Task.WhenAll(doomed.ReadyAsync(), survivor.ReadyAsync());

        // Both caught up as they started. A session and a form from one node are good on the other.
        await UntilAsync(() => Task.FromResult(office.Sql("SELECT count(*) FROM payment_runs") == "1"));
        using var finance = new Visitor(doomed.Address);
        await finance.SignInAsync("finance");
        var (here, there) = (
            await finance.GetAsync("/runs/EM-RUN-000001"),
            await finance.GetAsync($"{survivor.Address}runs/EM-RUN-000001")
        );
        Assert.All(
            await Task.WhenAll(finance.SubmitAsync(here, "Approve"), finance.SubmitAsync(there, "Approve")),
            reply => Assert.Equal(200, reply.Status)
        );

        // Each receipt goes to both nodes, and again until one acknowledges it. So one that was acknowledged and lost stays lost.
        using var bank = new Visitor(survivor.Address);
        bank.UseToken(token);
        var (acknowledged, today) = (new ConcurrentDictionary<int, string>(), office.Open().Today.Iso());
        async Task SendAsync(Node node, int serial)
        {
            var reply = await Record.ExceptionAsync(async () =>
            {
                var answer = await bank.PostAsync(
                    $"{node.Address}api/receipts",
                    $$"""{"date":"{{today}}","book":"startup","sc":"A","amount":{{serial}}}""",
                    $"key-{serial}"
                );
                Assert.True(answer.Status is 201 or 503, answer.Body);
                Assert.True(
                    answer.Status != 201
                        || acknowledged.GetOrAdd(serial, (string)answer.Json["id"]!) == (string)answer.Json["id"]!
                );
            });
            Assert.True(reply is null or HttpRequestException, $"{reply}");
        }

        var load = Parallel.ForAsync(
            1,
            Receipts + 1,
            new ParallelOptions { MaxDegreeOfParallelism = 4 },
            async (serial, _) =>
                await UntilAsync(async () =>
                {
                    await Task.WhenAll(SendAsync(doomed, serial), SendAsync(survivor, serial));
                    return acknowledged.ContainsKey(serial);
                })
        );
        await UntilAsync(() => Task.FromResult(acknowledged.Count >= Receipts / 4 || load.IsCompleted));
        doomed.Dispose();
        await UntilAsync(() => Task.FromResult(acknowledged.Count >= Receipts / 2 || load.IsCompleted));
        postgres.Crash();
        Assert.Equal(503, (await bank.GetAsync("/health")).Status);
        postgres.Start();
        await load;
        Npgsql.NpgsqlConnection.ClearAllPools();

        Assert.Equal(
            acknowledged.Select(each => $"{each.Value},{each.Key}.00").Order(),
            office.Rows("receipts", "id,amount", "--book", "startup").Order()
        );
        Assert.Equal(["C,30.00"], office.Rows("payments", "claim,amount"));
        Assert.Equal("ok", (string?)(await bank.GetAsync("/health")).Json["database"]);
        office.Do("run");
        Assert.Equal(["EM-INV-000001", "EM-INV-000002", "EM-INV-000003"], office.Rows("invoices", "invoice"));
        office.Do("verify");
        Assert.All(survivor.Log, line => Assert.NotNull(JsonNode.Parse(line)!["Category"]));
        Assert.All([token, Site.Password, "hush-hush"], secret =>
            Assert.DoesNotContain(secret, string.Concat(doomed.Log.Concat(survivor.Log)))
        );
    }

    private static async Task UntilAsync(Func<Task<bool>> holds)
    {
        for (
            var began = Stopwatch.GetTimestamp();
            !await holds();
            await Task.Delay(20, TestContext.Current.CancellationToken)
        )
        {
            Assert.True(Stopwatch.GetElapsedTime(began).TotalMinutes < 3, "It never came about");
        }
    }

    /// <summary>Real processes read the real clock. These books stopped half a year before it, with a payment run and two billings since due.</summary>
    private static TestOffice Behind(string server)
    {
        var office = new TestOffice(server);
#pragma warning disable RS0030
        office.Clock.Reset(SystemClock.Instance.GetCurrentInstant());
#pragma warning restore RS0030
        var first = office.Open().Today.ToYearMonth().PlusMonths(-8);
        var billed = office.Open().Calendar.InvoiceDate(first).Iso();
        office.Import(
            "coordinators:id,name\nA,Alder",
            "resources:id,name,sc,owner,zone,kind,fuel,must_offer,agreement,pmin,pmax\nU,U,A,Own,NP15,generator,gas,yes,yes,0,9",
            TestOffice.ForecastRows
                + string.Join('\n', first.Onwards().Take(24).Select(month => $"emissions,{month.Iso()},100,0,1000")),
            TestOffice.DemandRows
                + string.Join('\n', first.Onwards().Take(3).Select(month => $"A,{month.FirstDay().Iso()},,1000")),
            TestOffice.Claims + $"C,U,{first.Iso()},{billed},{billed},30,1,1,AQMD",
            TestOffice.Receipts + $"R,{billed},emissions,A,100"
        );
        office.Do("replay", "--through", billed);
        office.Do("go-live");
        return office;
    }

    /// <summary>A serve process with a data folder of its own.</summary>
    private sealed class Node : IDisposable
    {
        private readonly Process process;
        private volatile bool isServing;

        public Node(TestOffice office, string name)
        {
            process = office.Spawn(
                [
                    "serve",
                    "--urls",
                    Address.ToString(),
                    "--set",
                    "Logging:Format=json",
                    "--set",
                    "Logging:LogLevel:Default=Information",
                    "--set",
                    "Limits:RequestsPerMinute=100000",
                ],
                Path.Combine(office.Folder, name)
            );
            process.ErrorDataReceived += (_, line) =>
            {
                isServing |= line.Data?.StartsWith("Serving at", StringComparison.Ordinal) == true;
                Log.Enqueue(
                    line.Data?.StartsWith("Serving at", StringComparison.Ordinal) == false
                        ? line.Data
                        : """{"Category":""}"""
                );
            };
            process.BeginErrorReadLine();
        }

        public Uri Address { get; } = new($"http://127.0.0.1:{ScratchServer.FreePort()}");

        public ConcurrentQueue<string> Log { get; } = [];

        public Task ReadyAsync() =>
            UntilAsync(() =>
                process.HasExited
                    ? throw new InvalidOperationException(string.Join('\n', Log))
                    : Task.FromResult(isServing)
            );

        public void Dispose()
        {
            process.Kill();
            process.WaitForExit();
        }
    }
}
