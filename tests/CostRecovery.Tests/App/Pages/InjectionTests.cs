using System.Buffers.Binary;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using CostRecovery.App;
using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using CostRecovery.BackOffice;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.Data;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Razor.Internal;
using Microsoft.Extensions.DependencyInjection;

namespace CostRecovery.Tests.App;

/// <summary>Reads the program's compiled code, so that it also covers branches that no other test shows.</summary>
[Collection(nameof(Site))]
public class InjectionTests
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly
        | BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Instance
        | BindingFlags.Static;

    private static readonly Assembly Program = typeof(Server).Assembly;

    private static readonly Type[] Views =
    [
        .. Program.GetTypes().Where(type => type.IsAssignableTo(typeof(IRazorPage))),
    ];

    private static readonly Dictionary<short, OpCode> OpCodesByValue = typeof(OpCodes)
        .GetFields()
        .Select(field => (OpCode)field.GetValue(null)!)
        .ToDictionary(code => code.Value);

    [Fact]
    public async Task No_view_reaches_a_service_or_the_database()
    {
        var services = await ServicesAsync();
        Assert.NotEmpty(Views);

        var uses = Views.SelectMany(view => ServiceUses(view, services));

        AssertNone(uses);
    }

    [Fact]
    public void No_view_has_one_of_our_types_injected()
    {
        var injected =
            from view in Views
            from property in view.GetProperties(Declared)
            where property.IsDefined(typeof(RazorInjectAttribute)) && IsOurs(property.PropertyType)
            select $"{view.Name} injects {property.PropertyType.Name}";

        AssertNone(injected);
    }

    [Fact]
    public async Task The_check_finds_a_query_behind_a_property_a_lambda_or_an_iterator()
    {
        var services = await ServicesAsync();

        var uses = ServiceUses(typeof(QueryingView), services).ToList();

        Assert.Contains("QueryingView reaches Office.get_WorkingDay", uses);
        Assert.Contains("QueryingView reaches Report.Run", uses);
        Assert.Contains("QueryingView reaches ClaimFiles.ToVerify", uses);
    }

    [Fact]
    public async Task The_program_constructs_no_service_that_is_registered()
    {
        var services = await ServicesAsync();

        var constructions =
            from method in Program.GetTypes().SelectMany(MethodsOf)
            from constructor in CallsIn(method).OfType<ConstructorInfo>()
            where services.Contains(constructor.DeclaringType!) && Takes(constructor, [typeof(Office)])
            select $"{method.DeclaringType}.{method.Name} constructs {constructor.DeclaringType!.Name}";

        AssertNone(constructions);
    }

    [Fact]
    public void No_page_or_download_looks_a_service_up()
    {
        var lookUps =
            from type in Program.GetTypes()
            where IsIn(type, "CostRecovery.App.Pages") || IsIn(type, "CostRecovery.App.Web")
            from method in MethodsOf(type)
            where CallsIn(method).Any(call => Uses(call, [typeof(IServiceProvider)]))
            select $"{type}.{method.Name} uses the service provider";

        AssertNone(lookUps);
    }

    /// <summary>All that a query needs one of: what the server registers of ours, and the ways around that.</summary>
    private static async Task<HashSet<Type>> ServicesAsync()
    {
        await using var site = await Site.StartAsync(new TestOffice());
        var registry = site.Services.GetRequiredService<IServiceProviderIsService>();
        Assembly[] assemblies = [Program, typeof(Office).Assembly, typeof(Books).Assembly];
        var types = assemblies.SelectMany(assembly => assembly.GetTypes());
        var registered = types.Where(type => !type.ContainsGenericParameters && registry.IsService(type));
        Type[] plainSettings = [typeof(Limits), typeof(SignInRules)];
        return
        [
            .. registered.Except(plainSettings),
            typeof(Books),
            typeof(UserManager<UserAccount>),
            typeof(SignInManager<UserAccount>),
            typeof(IServiceProvider),
        ];
    }

    /// <summary>Follows every call from a view through its own assembly, and names those that use a service.</summary>
    private static IEnumerable<string> ServiceUses(Type view, HashSet<Type> services)
    {
        var seen = MethodsOf(view).ToHashSet();
        var unread = new Queue<MethodBase>(seen);
        while (unread.TryDequeue(out var method))
        {
            foreach (var call in CallsIn(method).Concat(StateMachineOf(method)).Where(seen.Add))
            {
                if (Uses(call, services))
                {
                    yield return $"{view.Name} reaches {call.DeclaringType!.Name}.{call.Name}";
                }
                else if (call.Module == view.Module)
                {
                    unread.Enqueue(call);
                }
            }
        }
    }

    private static bool Uses(MethodBase call, HashSet<Type> services) =>
        (!call.IsStatic && services.Contains(call.DeclaringType!)) || Takes(call, services);

    private static bool Takes(MethodBase call, HashSet<Type> types) =>
        call.GetParameters().Any(parameter => types.Contains(parameter.ParameterType));

    private static bool IsOurs(Type type) => IsIn(type, "CostRecovery");

    private static bool IsIn(Type type, string area) =>
        (type.Namespace ?? "").StartsWith(area, StringComparison.Ordinal);

    private static IEnumerable<MethodBase> MethodsOf(Type type) => type.GetMembers(Declared).OfType<MethodBase>();

    /// <summary>The compiler moves the body of an async method or an iterator into a type of its own.</summary>
    private static IEnumerable<MethodBase> StateMachineOf(MethodBase method) =>
        method.GetCustomAttribute<StateMachineAttribute>() is { } machine ? MethodsOf(machine.StateMachineType) : [];

    /// <summary>The methods and constructors that a method calls, or makes a delegate of.</summary>
    private static IEnumerable<MethodBase> CallsIn(MethodBase method)
    {
        var code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        var typeArguments = method.DeclaringType!.GetGenericArguments();
        var methodArguments = method.IsGenericMethod ? method.GetGenericArguments() : [];
        var at = 0;
        while (at < code.Length)
        {
            var isTwoBytes = code[at] == OpCodes.Prefix1.Value;
            var instruction = OpCodesByValue[
                isTwoBytes ? BinaryPrimitives.ReadInt16BigEndian(code.AsSpan(at)) : code[at]
            ];
            at += instruction.Size;
            if (instruction.OperandType == OperandType.InlineMethod)
            {
                yield return method.Module.ResolveMethod(
                    BitConverter.ToInt32(code, at),
                    typeArguments,
                    methodArguments
                )!;
            }

            at += instruction.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + 4 * BitConverter.ToInt32(code, at),
                _ => 4,
            };
        }
    }

    private static void AssertNone(IEnumerable<string> faults)
    {
        var all = faults.ToList();
        Assert.True(all.Count == 0, string.Join('\n', all));
    }

    private sealed class QueryingView(QueryingModel model)
    {
        public object[] Print() => [model.Day, model.Tables, model.Claims];
    }

    private sealed class QueryingModel(Office office, ClaimFiles claims)
    {
        public LocalDate Day => office.WorkingDay;

        public IEnumerable<ReportTable> Tables => Report.All.Select(report => report.Run(office, new Filter()));

        public IEnumerable<OpenClaim> Claims
        {
            get { yield return claims.ToVerify(new Filter())[0]; }
        }
    }
}
