export default { test: { include: ['tools/checks/released/rules.test.js'] } };
