using System.Reflection;
using System.Text.RegularExpressions;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Importing;
using CostRecovery.Data;
using CostRecovery.Data.Model;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.RazorPages.Infrastructure;
using Microsoft.AspNetCore.Routing;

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

    /// <summary>
    /// Who may call each route, written apart from the routes' own declarations: the public (-), generator, clerk,
    /// finance, administrator and aUditor. A parameter has the value that the walk gives it.
    /// </summary>
    private static readonly string[] Lines =
    [
        .. """
            -gcfau GET /
            -gcfau GET /health
            -gcfau GET /openapi/{documentName=v1}.json
            -gcfau GET /problem
            -gcfau GET /rates
            -gcfau GET /rates/gas
            -gcfau GET /rates/public-key.pem
            -gcfau GET /rates/calendar
            -gcfau GET /rates/{trust=emissions}/{month=2001-10}
            -gcfau GET /rates/{file=emissions-rate-notice-2001-10.pdf}
            -gcfau GET /account/sign-in
            -gcfau POST /account/sign-in
            -gcfau GET /account/code
            -gcfau POST /account/code
            -gcfau GET /account/password
            -gcfau POST /account/password
            -gcfau GET /account/halves
            -gcfau POST /account/halves
            -gcfau GET /account/provider
            gcfau GET /account
            gcfau POST /account?handler=Password
            gcfau POST /account?handler=Token
            gcfau POST /account?handler=Revoke
            gcfau POST /account?handler=Mail
            gcfau GET /news
            gcfau POST /news
            gcfau GET /account/authenticator
            gcfau POST /account/authenticator
            g GET /overview
            cfau GET /checklist
            c POST /checklist
            cfau GET /trusts
            cfau GET /due-steps/{step=billing}
            c POST /due-steps/{step=billing}
            cfau GET /next
            cfau GET /what-if
            cfau GET /proof
            cfau POST /proof
            gc GET /claims/{trust=startup}/new
            gc POST /claims/{trust=startup}/new
            gc POST /claims/{trust=startup}/new?handler=Send
            gc POST /claims/{trust=startup}/new?handler=Save
            gc GET /claims/drafts
            gc POST /claims/drafts?trust=startup&id=00000000000000000000000000000000
            gcfau GET /claims/{trust=emissions}/pdf?id=E-7
            gcfau GET /claims/{trust=emissions}?id=E-7
            gcfau GET /claims/{trust=emissions}/files/{sha256=HASH}?id=E-7
            c POST /claims/{trust=emissions}?id=E-1&handler=Verify
            c POST /claims/{trust=emissions}?id=E-1&handler=Reject
            g POST /claims/{trust=emissions}?id=E-1&handler=Withdraw
            gc POST /claims/{trust=emissions}?id=E-1&handler=Attach
            cfau GET /claims/verify
            c POST /claims/verify
            c POST /claims/verify?handler=Reject
            c POST /claims/verify?handler=Review
            c POST /claims/verify?handler=ReviewRejection
            gca GET /upload
            gca POST /upload
            gca POST /upload?handler=Store
            gca POST /upload?handler=Choose
            gcfau GET /tables
            gcfau GET /tables/{name=heat-rates}
            cfau GET /tables/{name=demand}
            cfau GET /tables/{name=receipts}/download
            gcfau GET /tables/{name=receipts}/template
            c GET /tables/{name=receipts}/{mode=new}
            c POST /tables/{name=receipts}/{mode=new}
            a POST /tables/{name=resources}/{mode=new}
            gc POST /tables/{name=gas-portfolio}/{mode=new}
            c POST /tables/{name=gas-portfolio}/{mode=edit}?handler=Withdraw
            gcfau GET /reports
            gcfau GET /search?q=0
            gcfau GET /reports/{name=claims}
            cfau GET /reports/{name=balances}
            au GET /reports/{name=actions}
            cfau GET /reports/{name=account-ledger}/download?format=xlsx
            c GET /receipts/new
            c POST /receipts/new?invoice=EM-INV-000006
            c POST /receipts/new?invoice=EM-INV-000006&handler=Record
            gcfau GET /coordinators
            gcfau GET /coordinators/{id=BAYP}
            c POST /coordinators/{id=CANY}?handler=Assign
            gcfau GET /units/{id=BAY1}
            gcfau GET /documents
            gcfau GET /documents/pdf?name=emissions-statement-2001-10-BAYP.pdf
            gcfau GET /documents/zip?month=2001-07
            gcfau GET /invoices/{number=EM-INV-000002}
            cfau GET /runs/{number=EM-RUN-000001}
            f POST /runs/{number=EM-RUN-000001}
            f POST /runs/{number=EM-RUN-000001}?handler=Decline
            c POST /runs/{number=EM-RUN-000001}?handler=PrepareAgain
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
            c POST /bank?handler=Preview
            c GET /bank/import
            c POST /bank/import
            c POST /bank/import?handler=Choose
            c POST /bank/import?handler=Import
            c POST /bank?handler=Confirm
            cfau GET /bank/entries/{number=EM-BNK-000001}
            c POST /bank/entries/{number=EM-BNK-000001}?handler=Find
            c POST /bank/entries/{number=EM-BNK-000001}?handler=Match
            c POST /bank/entries/{number=EM-BNK-000001}?handler=Undo
            cfau GET /reconciliations/{book=emissions}/{month=2001-10}
            cf POST /reconciliations/{book=emissions}/{month=2001-10}
            cfau GET /imports/{number=1}/original
            fu GET /audit-pack?month=2001-08&book=startup
            cfau GET /payees
            c POST /payees
            f POST /payees?number=PAY-000001&handler=Approve
            cf POST /payees?number=PAY-000001&handler=Decline
            f GET /payment-files/{number=EM-RUN-000001}
            f POST /payment-files/{number=EM-RUN-000001}
            f POST /payment-files/{number=EM-RUN-000001}?handler=Download
            f POST /payment-files/{number=EM-RUN-000001}?handler=Sent
            f POST /payment-files/{number=EM-RUN-000001}?handler=SentWithoutFile
            f POST /payment-files/{number=EM-RUN-000001}?handler=Unsent
            cf GET /payment-files/{number=EM-RUN-000001}/void
            cf POST /payment-files/{number=EM-RUN-000001}/void
            cfau GET /mends
            c GET /mends/new/{kind=write-off}
            c POST /mends/new/{kind=write-off}
            c POST /mends/new/{kind=write-off}?handler=Find
            cfau GET /mends/{number=EM-MND-000001}
            f POST /mends/{number=EM-MND-000001}?handler=Approve
            cf POST /mends/{number=EM-MND-000001}?handler=Decline
            cfau GET /controls
            fa POST /controls?handler=On
            cfa POST /controls?handler=Off
            cfa GET /controls/settings/{group=calendar}
            cfa POST /controls/settings/{group=calendar}
            cfau GET /proposals/{number=PRP-000001}
            cfa POST /proposals/{number=PRP-000001}?handler=Approve
            cfa POST /proposals/{number=PRP-000001}?handler=Decline
            cfau GET /approvals
            cfau GET /exceptions
            cf GET /exceptions/release?step=billing&of=2001-10
            cf POST /exceptions/release?step=billing&of=2001-10
            c GET /receipts/assign?id=R-1
            c POST /receipts/assign?id=R-1
            -gcfau GET /setup/start
            -gcfau POST /setup/start
            -gcfau GET /logo
            cfau GET /proposals/{number=PRP-000001}/logo
            a GET /setup
            a GET /setup/letterhead
            a POST /setup/letterhead
            a GET /setup/bank-accounts
            a POST /setup/bank-accounts
            a GET /setup/mail
            a POST /setup/mail
            a GET /setup/staff
            a POST /setup/staff
            a GET /setup/forecast
            a POST /setup/forecast
            a GET /setup/go-live
            a POST /setup/go-live
            a POST /setup/mail?handler=Test
            a POST /setup/staff?handler=NewLink
            a GET /setup/{step=units}
            a GET /setup/payees
            ca GET /setup/history
            ca POST /setup/history
            ca POST /setup/history?handler=Replay
            a GET /setup/sample-invoice
            a GET /setup/sample-invoice/{trust=startup}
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
        .. ClaimApiLines("emissions", open: "E-7", decided: "E-1"),
        .. ClaimApiLines("startup", open: "S-9", decided: "S-1"),
        // Last, because it ends the session.
        "-gcfau POST /account/sign-in?handler=Out",
    ];

    private static IEnumerable<Call> Expected =>
        Lines.Select(Words).Select(words => new Call(words[0], words[1], words[2]));

    [Fact]
    public async Task Every_route_declares_a_policy_and_is_in_the_walk()
    {
        await using var site = await Site.StartAsync();
        var routes = site.Routes.ToList();
        Assert.All(routes, route =>
            Assert.True(
                route.Metadata.Any(data => data is AllowAttribute or IAllowAnonymous),
                $"{route.RoutePattern.RawText} declares no policy"
            )
        );

        var guarded = routes.Where(route => route.Metadata.GetMetadata<IAllowAnonymous>() is null);
        var methods = guarded.SelectMany(PostHandlers).Select(handler => handler.MethodInfo);
        Assert.All(methods, method =>
            Assert.True(
                method.GetCustomAttribute<DoneByAttribute>() is not null,
                $"{method.DeclaringType}.{method.Name} declares no policy"
            )
        );

        var served = routes.SelectMany(Signatures);
        var walked = Expected.Select(call => call.Signature);
        Assert.Equal(served.Distinct().Order(), walked.Distinct().Order());
    }

    [Fact]
    public async Task Every_route_admits_exactly_its_roles_and_answers_in_everyday_words()
    {
        await using var site = await Site.StartAsync();
        AddWhatTheRoutesName(site.Office);

        var wrong = new List<string>();
        foreach (var (letter, user) in Visitors)
        {
            var browser = user is null ? site.Anonymous() : await site.AsAsync(user);
            var program = user is null ? site.Anonymous() : await site.WithTokenAsync(user);
            var token = (await browser.GetAsync("/account/sign-in")).Value("__RequestVerificationToken")!;
            foreach (var call in Expected)
            {
                var visitor = call.IsApi ? program : browser;
                var reply = await visitor.SendAsync(new HttpMethod(call.Method), call.Path, call.Body(token));
                var isAllowed = call.Roles.Contains(letter, StringComparison.Ordinal);
                var isRight = isAllowed ? Works(call, reply) : IsRefused(reply);
                if (!isRight)
                {
                    var answer = $"{reply.Status} at {reply.Address.PathAndQuery}";
                    wrong.Add($"{user ?? "the public"}: {call.Method} {call.Path} gave {answer}");
                }

                wrong.AddRange(reply.MediaType == "text/html" ? PageWording.FaultsIn(reply.Address, reply.Body) : []);
            }
        }

        Assert.True(wrong.Count == 0, string.Join('\n', wrong.Distinct()));
    }

    private static string[] ClaimApiLines(string trust, string open, string decided) =>
        $$"""
            gc POST /api/claims/{{trust}}
            gc POST /api/claims/{{trust}}/preview
            gcfau GET /api/claims/{{trust}}/{id={{open}}}
            gc POST /api/claims/{{trust}}/{id={{open}}}/attachments?name=a.txt
            gcfau GET /api/claims/{{trust}}/{id={{open}}}/attachments/{sha256=HASH}
            g POST /api/claims/{{trust}}/{id={{decided}}}/withdraw
            c POST /api/claims/{{trust}}/{id={{decided}}}/verify
            c POST /api/claims/{{trust}}/{id={{decided}}}/reject
            """.Split('\n');

    private static void AddWhatTheRoutesName(TestOffice office)
    {
        // Books without a user lead to their set-up. With an administrator, Finance's walk would turn controls on.
        office.AddUser("clerk");
        var start = StartTimes.On("2001-10-10");
        office.Import(Input.StartupClaim("S-9", "BAY1", start, mmbtu: 100, submitted: "2001-11-01"));

        InputFile[] files = [new("a.bin", [1])];
        var verdicts = new ClaimVerdicts(office.Open());
        verdicts.Attach(Site.Person("bay"), Book.Emissions, "E-7", files);
        verdicts.Attach(Site.Person("bay"), Book.Startup, "S-9", files);

        var dispute = Site.Form("bay", "amount=1", "grounds=x") with { Attachments = files };
        new DisputeDesk(office.Open()).Open(Matter.Claim, Book.Emissions, "E-7", dispute);

        var release = new ProposalRequest(ProposalKind.ReleaseHold, "a hold", "Releases it.", Content: "", "Checked");
        office.Open().Books.Write("clerk2", change => change.Propose(release));
    }

    private static bool IsRefused(Reply reply) =>
        reply.Status is 401 or 403 || reply.Address.Query.StartsWith("?then=", StringComparison.Ordinal);

    private static bool Works(Call call, Reply reply)
    {
        var mayBeMissing =
            call.Path is "/problem" or "/account/password" or "/account/provider"
            || call.Path.EndsWith("/logo", StringComparison.Ordinal);
        var isAnswered = reply.Status is 200 or 204 or 409 or 422 || (reply.Status == 404 && mayBeMissing);
        return isAnswered && !IsRefused(reply);
    }

    internal static IEnumerable<string> Signatures(RouteEndpoint route)
    {
        var pattern = "/" + route.RoutePattern.RawText!.Trim('/');
        var methods = route.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? [];
        return
        [
            .. methods.DefaultIfEmpty("GET").Select(method => SignatureOf(method, pattern, handler: null)),
            .. PostHandlers(route).Select(handler => SignatureOf("POST", pattern, handler.Name)),
        ];
    }

    private static IEnumerable<HandlerMethodDescriptor> PostHandlers(RouteEndpoint route)
    {
        var handlers = route.Metadata.GetMetadata<CompiledPageActionDescriptor>()?.HandlerMethods ?? [];
        return handlers.Where(handler => handler.HttpMethod != "Get");
    }

    /// <summary>What tells one route from another, whatever its parameters are called.</summary>
    internal static string SignatureOf(string method, string pattern, string? handler)
    {
        var shape = Regex.Replace(pattern, @"\{[^}]*\}", "{}");
        return $"{method} {shape} {handler}";
    }

    private sealed record Call(string Roles, string Method, string Pattern)
    {
        public string Path =>
            Regex.Replace(Pattern, @"\{\w+=([^}]*)\}", "$1").Replace("HASH", Hash, StringComparison.Ordinal);

        public bool IsApi => Pattern.StartsWith("/api", StringComparison.Ordinal);

        public string Signature =>
            SignatureOf(Method, Pattern.Split('?')[0], handler: Pattern.Split("handler=").ElementAtOrDefault(1));

        public HttpContent? Body(string formToken)
        {
            if (Method == "GET")
            {
                return null;
            }

            return IsApi
                ? new StringContent("{}")
                : new FormUrlEncodedContent([new("__RequestVerificationToken", formToken)]);
        }
    }
}
