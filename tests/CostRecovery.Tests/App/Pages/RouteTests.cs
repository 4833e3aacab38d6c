using System.Reflection;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Importing;
using CostRecovery.Data;
using CostRecovery.Data.Model;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace CostRecovery.Tests.App;

[Collection(nameof(Site))]
public class RouteTests
{
    private static readonly string Hash = Files.HashOf([1]);
    private static readonly (char Letter, string? User)[] Visitors =
    [
        ('-', null),
        ('g', "bay"),
        ('c', "clerk"),
        ('f', "finance"),
        ('a', "admin"),
        ('u', "auditor"),
    ];

    /// <summary>Written apart from the routes' own declarations: the public (-), generator, clerk, finance, administrator and aUditor.</summary>
    private static readonly string[] Expected =
    [
        .. """
            -gcfau GET /
            -gcfau GET /health
            -gcfau GET /openapi/{documentName=v1}.json
            -gcfau GET /problem
            -gcfau GET /rates
            -gcfau GET /rates/gas
            -gcfau GET /rates/calendar
            -gcfau GET /rates/{trust=emissions}/{month=2001-10}
            -gcfau GET /rates/{file=emissions-rate-notice-2001-10.pdf}
            -gcfau GET /account/sign-in
            -gcfau POST /account/sign-in
            -gcfau GET /account/code
            -gcfau POST /account/code
            -gcfau GET /account/password
            -gcfau POST /account/password
            -gcfau GET /account/provider
            gcfau GET /account
            gcfau POST /account?handler=Password
            gcfau POST /account?handler=Token
            gcfau POST /account?handler=Revoke
            gcfau GET /account/authenticator
            gcfau POST /account/authenticator
            g GET /overview
            cfau GET /checklist
            c POST /checklist
            cfau GET /trusts
            cfau GET /next
            cfau GET /what-if
            cfau GET /proof
            cfau POST /proof
            gc GET /claims/{trust=startup}/new
            gc POST /claims/{trust=startup}/new
            gc POST /claims/{trust=startup}/new?handler=Send
            gcfau GET /claims/{trust=emissions}?id=E-7
            gcfau GET /claims/{trust=emissions}/files/{sha256=HASH}?id=E-7
            c POST /claims/{trust=emissions}?id=E-1&handler=Verify
            c POST /claims/{trust=emissions}?id=E-1&handler=Reject
            g POST /claims/{trust=emissions}?id=E-1&handler=Withdraw
            gc POST /claims/{trust=emissions}?id=E-1&handler=Attach
            cfau GET /claims/verify
            c POST /claims/verify
            c POST /claims/verify?handler=Reject
            gca GET /upload
            gca POST /upload
            gca POST /upload?handler=Store
            gcfau GET /tables
            gcfau GET /tables/{name=heat-rates}
            cfau GET /tables/{name=demand}
            cfau GET /tables/{name=receipts}/download
            gcfau GET /tables/{name=receipts}/template
            c GET /tables/{name=receipts}/{mode=new}
            c POST /tables/{name=receipts}/{mode=new}
            a POST /tables/{name=resources}/{mode=new}
            gc POST /tables/{name=gas-portfolio}/{mode=new}
            gcfau GET /reports
            gcfau GET /reports/{name=claims}
            cfau GET /reports/{name=balances}
            au GET /reports/{name=actions}
            cfau GET /reports/{name=account-ledger}/download?format=xlsx
            gcfau GET /documents
            gcfau GET /documents/pdf?name=emissions-statement-2001-10-BAYP.pdf
            gcfau GET /documents/zip?month=2001-07
            gcfau GET /invoices/{number=EM-INV-000002}
            cfau GET /runs/{number=EM-RUN-000001}
            f POST /runs/{number=EM-RUN-000001}
            cfau GET /entries/{book=emissions}/{kind=receipt}?id=R-1
            gc GET /disputes/new/{trust=emissions}/{matter=claim}?id=E-1
            gc POST /disputes/new/{trust=emissions}/{matter=claim}?id=E-1
            gcfau GET /disputes/{number=DSP-000001}
            gc POST /disputes/{number=DSP-000001}
            gcfau GET /disputes/{number=DSP-000001}/files/{sha256=HASH}
            gcfau GET /invoices/{number=MK-ADV-000001}/detail
            gcfau GET /market
            gcfau GET /market/days/{date=2001-08-15}
            gcfau GET /market/days/{date=2001-08-15}/{hour=10}/{interval=1}
            gcfau GET /market/compare
            gcfau GET /market/compare/download?before=MK-SET-000001&after=MK-SET-000001
            cfau GET /market/trial
            cfau GET /market/trial/download
            gcfau GET /api/invoices/{number=MK-ADV-000001}/detail
            gcfau GET /bids
            gc POST /bids
            gc POST /bids?resource=BAY1&date=2002-11-05&hour=9&handler=Withdraw
            gcfau GET /levels/{date=2002-11-05}?resource=BAY1
            cfau GET /mitigation/{date=2002-11-05}/{hour=10}
            gcfau GET /overgeneration/{date=2001-08-15}/{hour=4}
            gcfau GET /api/bids/{resource=BAY1}/{date=2002-11-05}/{hour=10}
            gc PUT /api/bids/{resource=BAY1}/{date=2002-11-05}/{hour=9}
            gc DELETE /api/bids/{resource=BAY1}/{date=2002-11-05}/{hour=9}
            cfau GET /bank
            c POST /bank?handler=Import
            c POST /bank?handler=Confirm
            cfau GET /bank/entries/{number=EM-BNK-000001}
            c POST /bank/entries/{number=EM-BNK-000001}?handler=Match
            c POST /bank/entries/{number=EM-BNK-000001}?handler=Undo
            cfau GET /reconciliations/{book=emissions}/{month=2001-10}
            cf POST /reconciliations/{book=emissions}/{month=2001-10}
            fu GET /audit-pack?month=2001-08&book=startup
            cfau GET /payees
            c POST /payees
            f POST /payees?number=PAY-000001&handler=Approve
            cf POST /payees?number=PAY-000001&handler=Decline
            f GET /payment-files/{number=EM-RUN-000001}
            f POST /payment-files/{number=EM-RUN-000001}
            f POST /payment-files/{number=EM-RUN-000001}?handler=Download
            cfau GET /mends
            c GET /mends/new/{kind=write-off}
            c POST /mends/new/{kind=write-off}
            cfau GET /mends/{number=EM-MND-000001}
            f POST /mends/{number=EM-MND-000001}?handler=Approve
            cf POST /mends/{number=EM-MND-000001}?handler=Decline
            c GET /receipts/assign?id=R-1
            c POST /receipts/assign?id=R-1
            au GET /users
            a GET /users/edit
            a POST /users/edit
            a POST /users/edit?handler=Reset
            au GET /jobs/{path=recurring}
            gcfau GET /api/claims
            gcfau GET /api/receipts
            gcfau GET /api/receipts/{id=R-2}
            c POST /api/receipts
            gcfau GET /api/invoices
            gcfau GET /api/invoices/{number=EM-INV-000002}
            gcfau GET /api/invoices/{number=EM-INV-000002}/pdf
            gcfau GET /api/rates
            gcfau GET /api/rates/{trust=startup}/{month=2001-10}
            gcfau GET /api/reports
            cfau GET /api/reports/{name=balances}
            """.Split('\n'),
        .. new[] { ("emissions", "E-7", "E-1"), ("startup", "S-9", "S-1") }.SelectMany(claim =>
            $$"""
                gc POST /api/claims/{{claim.Item1}}
                gc POST /api/claims/{{claim.Item1}}/preview
                gcfau GET /api/claims/{{claim.Item1}}/{id={{claim.Item2}}}
                gc POST /api/claims/{{claim.Item1}}/{id={{claim.Item2}}}/attachments?name=a.txt
                gcfau GET /api/claims/{{claim.Item1}}/{id={{claim.Item2}}}/attachments/{sha256=HASH}
                g POST /api/claims/{{claim.Item1}}/{id={{claim.Item3}}}/withdraw
                c POST /api/claims/{{claim.Item1}}/{id={{claim.Item3}}}/verify
                c POST /api/claims/{{claim.Item1}}/{id={{claim.Item3}}}/reject
                """.Split('\n')
        ),
        "-gcfau POST /account/sign-in?handler=Out",
    ];

    [Fact]
    public async Task Every_route_declares_a_policy_and_is_in_the_walk()
    {
        await using var site = await Site.StartAsync();
        var routes = site.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>().ToList();
        Assert.All(routes, route =>
            Assert.True(
                route.Metadata.Any(data => data is AllowAttribute or IAllowAnonymous),
                $"{route.RoutePattern.RawText} declares no policy"
            )
        );
        Assert.All(
            routes.Where(route => route.Metadata.GetMetadata<IAllowAnonymous>() is null).SelectMany(Handlers),
            handler =>
                Assert.True(
                    handler.MethodInfo.GetCustomAttribute<DoneByAttribute>() is not null,
                    $"{handler.MethodInfo.DeclaringType}.{handler.MethodInfo.Name} declares no policy"
                )
        );

        var served = routes.SelectMany(route =>
        {
            var path = Shape("/" + route.RoutePattern.RawText!.Trim('/'));
            return (
                route.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods is [_, ..] methods ? methods : ["GET"]
            )
                .Select(method => $"{method} {path} ")
                .Concat(Handlers(route).Select(handler => $"POST {path} {handler.Name}"));
        });
        var walked = Expected
            .Select(line => line.Split(' '))
            .Select(parts =>
                $"{parts[1]} {Shape(parts[2].Split('?')[0])} {parts[2].Split("handler=").ElementAtOrDefault(1)}"
            );
        Assert.Equal(served.Distinct().Order(), walked.Distinct().Order());
    }

    [Fact]
    public async Task Every_route_admits_exactly_its_roles()
    {
        await using var site = await Site.StartAsync();
        site.Office.Import(
            TestOffice.Starts + "S-9,BAY1,2001-11-01,,2001-10-10T04:00,2001-10-10T05:00,2001-10-10T06:00,100,"
        );
        InputFile[] files = [new("a.bin", [1])];
        new ClaimVerdicts(site.Office.Open()).Attach(Site.Person("bay"), Book.Emissions, "E-7", files);
        new ClaimVerdicts(site.Office.Open()).Attach(Site.Person("bay"), Book.Startup, "S-9", files);
        new DisputeDesk(site.Office.Open()).Open(
            Matter.Claim,
            Book.Emissions,
            "E-7",
            Site.Form("bay", "amount=1", "grounds=x") with
            {
                Attachments = files,
            }
        );

        var wrong = new List<string>();
        foreach (var (letter, user) in Visitors)
        {
            var (browser, program) = user is null
                ? (site.Anonymous(), site.Anonymous())
                : (await site.AsAsync(user), await site.WithTokenAsync(user));
            var token = (await browser.GetAsync("/account/sign-in")).Value("__RequestVerificationToken")!;
            foreach (
                var (roles, method, pattern) in Expected
                    .Select(line => line.Split(' '))
                    .Select(parts => (parts[0], parts[1], parts[2]))
            )
            {
                var path = System
                    .Text.RegularExpressions.Regex.Replace(pattern, @"\{\w+=([^}]*)\}", "$1")
                    .Replace("HASH", Hash, StringComparison.Ordinal);
                var isApi = path.StartsWith("/api", StringComparison.Ordinal);
                HttpContent? body =
                    method == "GET" ? null
                    : isApi ? new StringContent("{}")
                    : new FormUrlEncodedContent([new("__RequestVerificationToken", token)]);
                var reply = await (isApi ? program : browser).SendAsync(new HttpMethod(method), path, body);
                var isRefused =
                    reply.Status is 401 or 403 || reply.Address.Query.StartsWith("?then=", StringComparison.Ordinal);
                var works =
                    reply.Status is 200 or 204 or 409 or 422
                    || (reply.Status == 404 && path is "/problem" or "/account/password" or "/account/provider");
                if (roles.Contains(letter, StringComparison.Ordinal) ? isRefused || !works : !isRefused)
                {
                    wrong.Add(
                        $"{user ?? "the public"}: {method} {path} gave {reply.Status} at {reply.Address.PathAndQuery}"
                    );
                }
            }
        }

        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
    }

    private static IEnumerable<Microsoft.AspNetCore.Mvc.RazorPages.Infrastructure.HandlerMethodDescriptor> Handlers(
        RouteEndpoint route
    ) =>
        route
            .Metadata.GetMetadata<CompiledPageActionDescriptor>()
            ?.HandlerMethods.Where(handler => handler.HttpMethod != "Get")
        ?? [];

    private static string Shape(string pattern) =>
        System.Text.RegularExpressions.Regex.Replace(pattern, @"\{[^}]*\}", "{}");
}
