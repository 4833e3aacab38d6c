using CostRecovery.App;
using CostRecovery.App.Accounts;
using CostRecovery.App.Demo;
using CostRecovery.BackOffice.Access;
using CostRecovery.BackOffice.Forms;
using CostRecovery.Data;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace CostRecovery.Tests.Support;

/// <summary>Hangfire keeps its logger in a static, so only one server may run at a time.</summary>
[CollectionDefinition(nameof(Site))]
public sealed class OneServerAtATime;

/// <summary>The real server on a loopback port, over an office's books.</summary>
internal sealed class Site(TestOffice office, WebApplication server) : IAsyncDisposable
{
    public const string Password = "correct horse battery";

    private static readonly Actor[] People =
    [
        new("bay", Roles.Generator, "BAYP"),
        new("bayshore-only", Roles.Generator, "BAYP", "Bayshore"),
        new("cany", Roles.Generator, "CANY"),
        new("a", Roles.Generator, "A"),
        new("clerk", Roles.Clerk),
        new("clerk2", Roles.Clerk),
        new("finance", Roles.Finance),
        new("admin", Roles.Administrator),
        new("auditor", Roles.Auditor),
    ];

    private readonly HashSet<string> added = [];
    private readonly List<Visitor> visitors = [];

    public TestOffice Office => office;

    public IServiceProvider Services => server.Services;

    public Uri Address => new(server.Urls.Single());

    public static Actor Person(string name) => People.Single(person => person.Name == name);

    /// <summary>A form as that person would send it, from "name=text" pairs.</summary>
    public static Submission Form(string name, params string[] fields) => new(Person(name), Pairs(fields));

    public static Dictionary<string, string> Pairs(IEnumerable<string> fields) =>
        fields
            .Select(field => field.Split('=', 2))
            .GroupBy(pair => pair[0])
            .ToDictionary(field => field.Key, field => field.Last()[1]);

    /// <summary>The small sample, live on 2001-11-16, with a rival owner inside the SC BAYP.</summary>
    public static TestOffice Market()
    {
        var office = TestOffice.Small();
        office.Import(
            "resources:id,name,sc,owner,zone,kind,fuel,must_offer,agreement,pmin,pmax\nRIV1,Rival 1,BAYP,Rival,NP15,generator,gas,yes,yes,0,9",
            "heat-rates:unit,mw,heat_rate\nBAY1,100,9111\nCAN1,50,9222\nRIV1,9,9333",
            "gas-portfolio:id,owner,date,mmbtu,price\nRIV-GAS,Rival,2001-08-02,1,4",
            TestOffice.Claims + "RIV-CLAIM,RIV1,2001-09,2001-10-21,,700,1,1,RIV-AQMD"
        );

        // A day of trades in August, with an emergency in which only hydro was incremented in the second interval.
        office.Import(
            TestMarket.Emergencies + "1,2001-08-15T09:00,2001-08-15T10:00",
            TestMarket.Dispatched
                + "2001-08-15,10,1,BAY1,5,300,90,\n2001-08-15,10,1,CAN1,2,777.77,50,\n2001-08-15,10,1,RIV1,1,888.88,9,\n2001-08-15,10,2,DAM1,1,20,9,",
            TestMarket.Deviations + "2001-08-15,10,1,ALDR,NP15,-9,",
            TestMarket.Awards + "2001-08-15,10,spinning,CAN1,7,12",
            TestMarket.Bids + "2001-08-15,10,CAN1,10,50,777.77",
            "justifications:id,resource,date,filed,explanation\nJ-1,CAN1,2001-08-15,2001-09-05,secret",
            TestOffice.Receipts + "M-1,2001-10-31,market,ALDR,900"
        );

        // An hour of overgeneration on that day, and a year on, an hour that is mitigated.
        office.Import(
            TestMarket.Requirements + "2001-08-15,4,NP15,-50\n2002-11-05,10,NP15,9999\n2002-11-05,10,SP15,9999",
            TestMarket.Schedules + "2001-08-15,4,CAN1,20,\n2001-08-15,4,RIV1,5,",
            TestMarket.Bids
                + "2001-08-15,4,CAN1,10,50,-777.77\n2001-08-15,4,RIV1,0,9,-888.88\n2002-11-05,10,BAY1,50,60,240\n2002-11-05,10,CAN1,10,50,777.77\n2002-11-05,10,RIV1,0,9,888.88",
            TestMarket.Agreed + "DAM1,peak,1,30",
            "instructions:id,date,hour,resource,mw\nI-1,2001-08-15,4,CAN1,1",
            "adjacent-sales:id,date,hour,area,mw\nX-1,2001-08-15,4,North,1",
            TestMarket.Dispatched + "2002-11-05,10,1,CAN1,1,777.77,50,"
        );
        office.Replay("2001-11-15");
        office.Do("go-live");
        office.SetDay("2001-11-16");
        office.WithAccounts().Do("bank", "import", Sample("bank/emissions-2001-10.xml"));
        office.Do("propose", "write-off", "EM-INV-000006", "--reason", "secret", "--user", "clerk");
        office.Payee("CANY", isApproved: false);
        office.Set.Clear();
        return office;
    }

    public static async Task<Site> StartAsync(
        TestOffice? office = null,
        bool runsJobs = false,
        params string[] settings
    )
    {
        office ??= Market();
        return new Site(office, await Server.StartAsync(office.Open(), SettingsOf(office, null, settings), runsJobs));
    }

    public static async Task<Site> DemoAsync()
    {
        var office = new TestOffice("Sqlite:");
        var settings = SettingsOf(office, SampleMarket.SettingsFile, []);
        var market = SampleMarket.Open(settings, office.Clock);
        return new Site(office, await Server.StartAsync(market.Office, settings, runsJobs: false, market));
    }

    public Visitor Anonymous()
    {
        visitors.Add(new Visitor(Address));
        return visitors[^1];
    }

    public async Task AddAsync(string name)
    {
        if (added.Add(name))
        {
            var person = Person(name);
            await using var scope = Services.CreateAsyncScope();
            await scope
                .ServiceProvider.GetRequiredService<UserService>()
                .AddAsync(
                    Pairs([
                        $"name={name}",
                        $"role={person.Role.Code()}",
                        $"sc={person.Sc}",
                        $"owner={person.Owner}",
                        $"email={name}@example.test",
                    ]),
                    "test",
                    Password
                );
        }
    }

    public async Task<Visitor> AsAsync(string name)
    {
        await AddAsync(name);
        var visitor = Anonymous();
        await visitor.SignInAsync(name);
        return visitor;
    }

    public async Task<Visitor> WithTokenAsync(string name)
    {
        await AddAsync(name);
        var visitor = Anonymous();
        visitor.UseToken(new ApiTokens(office.Open()).Create(Form(name, $"purpose=test {visitors.Count}")));
        return visitor;
    }

    public async ValueTask DisposeAsync()
    {
        visitors.ForEach(visitor => visitor.Dispose());
        await server.StopAsync();
        await server.DisposeAsync();
        office.Dispose();
    }

    private static Settings SettingsOf(TestOffice office, string? file, string[] more) =>
        Settings.Load(
            Pairs([
                    $"Data={office.Data}",
                    "Urls=http://127.0.0.1:0",
                    "Limits:RequestsPerMinute=100000",
                    "Limits:SignInsPerMinute=1000",
                    "Logging:LogLevel:CostRecovery=Error",
                    .. office.Database.Settings,
                    .. office.Set,
                    .. more,
                ])
                .Select(pair => KeyValuePair.Create(pair.Key, (string?)pair.Value)),
            file
        );
}
